import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { packageFolder, readManifest } from '../lib/manifest.ts'
import { root } from '../lib/paths.js'

export const LICENSES_FILE = 'THIRD-PARTY-LICENSES.txt'

const INTRODUCTION = `Estuary is built with the software below. Each part is under its own licence, and its source is at the
address given. The chatmail core (@deltachat/stdio-rpc-server) is shipped unchanged; the Cargo.lock of its
source names the libraries in its binary. Electron's and Chromium's licences come with Electron, in
LICENSE.electron.txt and LICENSES.chromium.html.`

/** Some libraries list these as dependencies, though none of their code runs. */
const TYPES_ONLY = /^(@types\/|typescript$)/

/** What is compiled into a package's WebAssembly, and that its own licence file does not cover. */
const EMBEDDED: Record<string, string[]> = {
  'hunspell-asm': ['Hunspell (MPL-1.1, GPL-2.0 or LGPL-2.1), https://github.com/hunspell/hunspell'],
  'zxing-wasm': [
    'zxing-cpp (Apache-2.0), https://github.com/zxing-cpp/zxing-cpp',
    'zint (BSD-3-Clause), https://sourceforge.net/projects/zint/',
  ],
}

/** The folders of all that `folder` depends on at run time, directly or not. */
function dependencies(folder: string, found: Set<string>): Set<string> {
  for (const name of Object.keys(readManifest(folder).dependencies ?? {})) {
    if (TYPES_ONLY.test(name)) continue
    const dependency = packageFolder(name, folder)
    if (!found.has(dependency)) dependencies(dependency, found.add(dependency))
  }
  return found
}

function notice(folder: string): string {
  const { name, version, license, repository } = readManifest(folder)
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim())
  if (!license && texts.length === 0) throw new Error(`${name} names no licence, so it cannot be shipped.`)
  const source = typeof repository === 'object' ? repository.url : repository
  return [
    `${name} ${version} (${license ?? 'see below'})`,
    `Source: ${source ?? `https://www.npmjs.com/package/${name}`}`,
    ...(EMBEDDED[name] ?? []).map((part) => `Contains ${part}`),
    '',
    texts.join('\n\n') || `The text of the licence: https://spdx.org/licenses/${license}.html`,
  ].join('\n')
}

/** The notices that must go with the bundles of the given workspace packages. */
export function thirdPartyLicenses(workspacePackages: string[]): string {
  const folders = new Set<string>()
  for (const name of workspacePackages) dependencies(join(root, 'packages', name), folders)
  const notices = [...folders]
    .filter((folder) => !readManifest(folder).name.startsWith('@estuary/'))
    .map(notice)
  return `${[INTRODUCTION, ...new Set(notices.toSorted())].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`
}
