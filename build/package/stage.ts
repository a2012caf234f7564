import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import manifest from '../../package.json' with { type: 'json' }
import type { ElectronRuntime } from '../electron/index.ts'
import { packageFolder } from '../lib/manifest.ts'
import { root } from '../lib/paths.js'
import { LICENSES_FILE, thirdPartyLicenses } from './licenses.ts'

const CORE = '@deltachat/stdio-rpc-server'

/** The package with the core's binary. Only this machine's is installed, so packages are built natively. */
export const CORE_BINARY_PACKAGE = `${CORE}-${process.platform}-${process.arch}`

/** Gathers in `folder` exactly what is shipped. Every dependency but the core is in the bundles. */
export function stageApp(folder: string, runtime: ElectronRuntime): void {
  const copy = (from: string, to: string) => cpSync(from, join(folder, to), { recursive: true })
  for (const path of ['out/main', 'out/preload', 'out/renderer', 'static']) copy(join(root, path), path)

  const core = packageFolder(CORE, root)
  copy(core, join('node_modules', CORE))
  copy(packageFolder(CORE_BINARY_PACKAGE, core), join('node_modules', CORE_BINARY_PACKAGE))

  copy(join(root, 'LICENSE'), 'licenses/LICENSE.txt')
  writeFileSync(join(folder, 'licenses', LICENSES_FILE), thirdPartyLicenses(['main', 'renderer']))

  const { name, productName, desktopName, version, description, license, author, type, main } = manifest
  const shipped = { name, productName, desktopName, version, description, license, author, type, main }
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ ...shipped, estuaryRuntime: runtime.kind }, null, 2),
  )
}
