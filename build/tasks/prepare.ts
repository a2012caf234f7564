import { bundleCommands } from '../cli/bundle.ts'
import { repairGlobalGitInstall } from '../cli/git-install.ts'
import { buildAppIfStale } from '../lib/build-app.ts'
import { script } from '../lib/process.js'

await script(async () => {
  await buildAppIfStale()
  await bundleCommands()
  await repairGlobalGitInstall()
})
