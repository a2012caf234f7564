import { electronRuntime } from '../electron/index.ts'
import { launchApp } from '../electron/launch.ts'
import { buildAppIfStale } from '../lib/build-app.ts'
import { callerFolder } from '../lib/paths.js'
import { script } from '../lib/process.js'
import { installElectronLibraries } from '../system/install.ts'

await script(async (args) => {
  await installElectronLibraries()
  const runtime = await electronRuntime()
  await buildAppIfStale()
  return launchApp(runtime, args, callerFolder)
})
