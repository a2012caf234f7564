import { electronRuntime } from '../electron/index.ts'
import { buildAppIfStale } from '../lib/build-app.ts'
import { run, type Command } from '../lib/process.js'
import { node, tool } from '../lib/tools.ts'
import { installSystemPackages } from '../system/install.ts'
import { TEST_PACKAGES } from '../system/packages.ts'
import { withVirtualDisplay } from './display.ts'

/** Whatever starts the core needs a network namespace, and the relay needs Dovecot. */
export const canIsolate = process.platform === 'linux'

/** The packages whose unit tests start neither, and so run on every system. */
const PORTABLE_PACKAGES = ['shared', 'renderer']

/** The command in a network namespace without a route out: left alone, the core calls public hosts. */
export function isolated(command: Command): Command {
  return node('packages/relay/src/isolate-cli.ts', ...command)
}

export async function runVitest(args: string[]): Promise<number> {
  if (!canIsolate) {
    console.error(`Outside Linux only the unit tests of ${PORTABLE_PACKAGES.join(' and ')} run.`)
    const others = `--exclude={build,packages/!(${PORTABLE_PACKAGES.join('|')})}/**`
    return run(tool('vitest', 'run', others, ...args))
  }
  await installSystemPackages(TEST_PACKAGES)
  return run(isolated(tool('vitest', 'run', ...args)))
}

/** Runs a command that drives the app: built, isolated, and on a display of its own. */
export async function runWithApp(command: Command, env: NodeJS.ProcessEnv = {}): Promise<number> {
  if (!canIsolate) throw new Error('This needs Linux: it runs in a network namespace, with Dovecot and Xvfb.')
  await installSystemPackages(TEST_PACKAGES)
  const runtime = await electronRuntime()
  await buildAppIfStale()
  return withVirtualDisplay((display) =>
    run(isolated(command), {
      env: {
        ...process.env,
        ...env,
        ESTUARY_TEST_ELECTRON: runtime.executable,
        // Nothing inside could download the other one.
        ESTUARY_ELECTRON: runtime.kind,
        DISPLAY: display,
        // Keep the windows and notifications off the desktop of whoever runs the tests.
        XDG_SESSION_TYPE: 'x11',
        WAYLAND_DISPLAY: undefined,
        DBUS_SESSION_BUS_ADDRESS: 'disabled:',
        ELECTRON_RUN_AS_NODE: undefined,
      },
    }),
  )
}

export function runPlaywright(args: string[], env?: NodeJS.ProcessEnv): Promise<number> {
  return runWithApp(tool('playwright', 'test', '--config=test-e2e/playwright.config.ts', ...args), env)
}
