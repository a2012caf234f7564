import { readdirSync } from 'node:fs'
import { join } from 'node:path'

/** Every file below `folder`, in a stable order, without installed dependencies. */
export function sourceFiles(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.name !== 'node_modules')
    .flatMap((entry) =>
      entry.isDirectory() ? sourceFiles(join(folder, entry.name)) : [join(folder, entry.name)],
    )
    .toSorted()
}
