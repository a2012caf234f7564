import { readdirSync } from 'node:fs'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Every file below `folder`, in a stable order, without the folders that are named in `skip`. */
export function filesBelow(folder: string, skip: string[] = []): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !skip.includes(entry.name))
    .flatMap((entry) =>
      entry.isDirectory() ? filesBelow(join(folder, entry.name), skip) : [join(folder, entry.name)],
    )
    .toSorted()
}

export function sourceFiles(folder: string): string[] {
  return filesBelow(folder, ['node_modules', 'test-results'])
}

export async function withTemporaryFolder<T>(body: (folder: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'estuary-'))
  try {
    return await body(folder)
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 5 })
  }
}
