import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { packageFolder } from '../lib/manifest.ts'
import { root } from '../lib/paths.js'
import type { ElectronRuntime } from './runtime.ts'

/** The binary of the `electron` package, which is downloaded on first use. */
export function officialElectron(): ElectronRuntime {
  const folder = packageFolder('electron', root)
  const read = (...path: string[]) => readFileSync(join(folder, ...path), 'utf8').trim()

  // The installer returns at once when the binary is there.
  const installer = spawnSync(process.execPath, [join(folder, 'install.js')], {
    stdio: ['ignore', 'inherit', 'pipe'],
    encoding: 'utf8',
  })
  if (installer.status !== 0) {
    const cause = /^\w*Error.*/m.exec(installer.stderr)?.[0] ?? installer.stderr.trim()
    throw new Error(`The official Electron could not be downloaded (${cause}).`)
  }
  return {
    kind: 'official',
    version: read('dist', 'version').replace(/^v/, ''),
    executable: join(folder, 'dist', read('path.txt')),
  }
}
