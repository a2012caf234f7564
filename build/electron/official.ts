import { spawnSync } from 'node:child_process'
import { accessSync, constants, cpSync, existsSync, readFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { packageFolder, readManifest } from '../lib/manifest.ts'
import { cacheFolder, root } from '../lib/paths.js'
import type { ElectronRuntime } from './runtime.ts'

/** The binary of the `electron` package, which is downloaded on first use. */
export function officialElectron(): ElectronRuntime {
  const installed = packageFolder('electron', root)
  const { version } = readManifest(installed)
  const folder = isWritable(installed) ? installed : ownCopy(installed, version)

  // The installer returns at once when the binary is there.
  const installer = spawnSync(process.execPath, [join(folder, 'install.js')], {
    stdio: ['ignore', process.stderr, 'pipe'],
    encoding: 'utf8',
    env: { ...process.env, NODE_PATH: [join(installed, 'node_modules'), dirname(installed)].join(delimiter) },
  })
  if (installer.status !== 0) {
    const cause = /^\w*Error.*/m.exec(installer.stderr)?.[0] ?? installer.stderr.trim()
    throw new Error(`The official Electron could not be downloaded (${cause}).`)
  }
  const executable = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'))
  return { kind: 'official', version, executable }
}

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK)
    return true
  } catch {
    return false
  }
}

/** The installer unpacks beside itself, and after `sudo npm install -g` a user cannot write there. */
function ownCopy(installed: string, version: string): string {
  const copy = join(cacheFolder, `electron-${version}-official`)
  if (!existsSync(join(copy, 'path.txt'))) cpSync(installed, copy, { recursive: true })
  return copy
}
