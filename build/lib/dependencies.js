import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runNpm } from './npm.js'
import { root } from './paths.js'

const PNPM = 'pnpm@12.29.0'
const isWindows = process.platform === 'win32'
const stampFile = join(root, 'node_modules', '.estuary-installed')

/** The Node of the `node` dev dependency, which runs TypeScript whatever the machine has. */
export const pinnedNode = join(root, 'node_modules', 'node', 'bin', isWindows ? 'node.exe' : 'node')

/** Installs the workspace, unless it was already installed from this lockfile. */
export async function installDependencies() {
  const wanted = createHash('sha256')
    .update(readFileSync(join(root, 'pnpm-lock.yaml')))
    .digest('hex')
  if (existsSync(pinnedNode) && existsSync(stampFile) && readFileSync(stampFile, 'utf8') === wanted) return

  console.error(`Installing dependencies with ${PNPM}`)
  await runNpm(
    'install the dependencies',
    ['exec', '--yes', '--', PNPM, 'install', '--frozen-lockfile'],
    root,
  )
  writeFileSync(stampFile, wanted)
}
