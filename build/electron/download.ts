import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { basename, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { promisify } from 'node:util'

export interface PinnedPackage {
  spec: string
  integrity: string
}

/** Fetches a tarball into `folder` through npm, so that the user's registry and proxy apply. */
export async function downloadPackage({ spec, integrity }: PinnedPackage, folder: string): Promise<string> {
  const { stdout } = await promisify(execFile)(
    'npm',
    ['pack', '--loglevel=error', '--ignore-scripts', spec],
    {
      cwd: folder,
    },
  )
  const tarball = join(folder, basename(stdout.trim()))
  const hash = createHash('sha512')
  await pipeline(createReadStream(tarball), hash)
  const actual = `sha512-${hash.digest('base64')}`
  if (actual !== integrity) {
    throw new Error(`${spec} is not the pinned package: expected ${integrity}, got ${actual}.`)
  }
  return tarball
}
