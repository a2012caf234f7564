// The `estuary` command of `npm install -g`.
import { electronRuntime } from '../electron/index.ts'
import { launchApp } from '../electron/launch.ts'
import { script } from '../lib/process.js'
import { installElectronLibraries } from '../system/install.ts'

await script(async (args) => {
  await installElectronLibraries()
  return launchApp(await electronRuntime(), args, process.cwd())
})
