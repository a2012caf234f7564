import { root } from '../lib/paths.js'
import { isRoot, run } from '../lib/process.js'
import type { ElectronRuntime } from './runtime.ts'

/** Runs the built app until it quits, and gives its exit status. */
export function launchApp(runtime: ElectronRuntime, args: string[], cwd: string): Promise<number> {
  // Chromium refuses to start as root with its sandbox. Everyone else keeps it.
  const flags = isRoot ? ['--no-sandbox'] : []
  const env = {
    ...process.env,
    ESTUARY_RUNTIME: runtime.kind,
    // Terminals inside Electron-based editors can set this, which would turn Electron into plain Node.
    ELECTRON_RUN_AS_NODE: undefined,
  }
  return run([runtime.executable, root, ...flags, ...args], { cwd, env })
}
