import { spawnSync } from 'node:child_process'
import { electronRuntime } from '../electron/index.ts'
import { buildAppIfStale } from '../lib/build-app.ts'
import { run, script } from '../lib/process.js'
import { node } from '../lib/tools.ts'
import { installSystemPackages } from '../system/install.ts'
import { ELECTRON_LIBRARIES, RELAY_PACKAGES } from '../system/packages.ts'
import { isolated } from '../testing/runners.ts'

/** Why this machine makes no network namespace, if it does not. */
function isolationProblem(): string | undefined {
  const [file, ...args] = isolated(['true'])
  const { status, stderr } = spawnSync(file, args, { encoding: 'utf8' })
  return status === 0 ? undefined : stderr.trim()
}

await script(async (args) => {
  if (process.platform !== 'linux') throw new Error('The demo needs Linux: its relay runs on Dovecot.')
  await installSystemPackages([...ELECTRON_LIBRARIES, ...RELAY_PACKAGES])
  const runtime = await electronRuntime()
  await buildAppIfStale()

  const session = node('build/demo/session.ts', ...args)
  const env = { ...process.env, ESTUARY_ELECTRON: runtime.kind }
  const problem = isolationProblem()
  if (problem === undefined) return run(isolated(session), { env })
  console.error(`No network namespace can be made here (${problem}).`)
  console.error("The demo runs on this machine's own network, so the app is able to reach the internet.")
  return run(session, { env })
})
