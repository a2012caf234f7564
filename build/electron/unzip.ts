import { createWriteStream } from 'node:fs'
import { mkdir } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import yauzl from 'yauzl'

/** Extracts the files of a zip archive that `keep` accepts, with their permissions. */
export async function unzip(archive: string, target: string, keep: (name: string) => boolean): Promise<void> {
  const zip = await yauzl.openPromise(archive)
  for await (const entry of zip.eachEntry()) {
    if (entry.fileName.endsWith('/') || !keep(entry.fileName)) continue
    const file = join(target, entry.fileName)
    const isExecutable = ((entry.externalFileAttributes >>> 16) & 0o100) !== 0
    await mkdir(dirname(file), { recursive: true })
    await pipeline(
      await zip.openReadStreamPromise(entry),
      createWriteStream(file, { mode: isExecutable ? 0o755 : 0o644 }),
    )
  }
}
