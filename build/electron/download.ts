import { createHash } from 'node:crypto'
import { createReadStream, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { runNpm } from '../lib/npm.js'

export interface PinnedPackage {
  spec: string
  integrity: string
}

/** Fetches a package's tarball into the empty `folder`, and checks it. */
export async function downloadPackage({ spec, integrity }: PinnedPackage, folder: string): Promise<string> {
  await runNpm(`download ${spec}`, ['pack', '--loglevel=error', '--ignore-scripts', spec], folder)
  const tarball = join(folder, readdirSync(folder).find((name) => name.endsWith('.tgz')) ?? '')
  const hash = createHash('sha512')
  await pipeline(createReadStream(tarball), hash)
  const actual = `sha512-${hash.digest('base64')}`
  if (actual !== integrity) {
    throw new Error(`${spec} is not the pinned package: expected ${integrity}, got ${actual}.`)
  }
  return tarball
}
