import { constants } from 'node:fs'
import { chmod, copyFile, mkdir, readdir, stat } from 'node:fs/promises'
import { dirname, join } from 'node:path'

export interface Copy {
  from: string
  to: string
  bytes: number
}

/** Links are followed, so that nothing in the copy leads back into the original. One that leads nowhere is left out. */
export async function planCopy(from: string, to: string): Promise<Copy[]> {
  const entry = await stat(from).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error
  })
  if (entry?.isFile()) return [{ from, to, bytes: entry.size }]
  if (!entry?.isDirectory()) return []
  const plans: Copy[][] = []
  for (const name of await readdir(from)) plans.push(await planCopy(join(from, name), join(to, name)))
  return plans.flat()
}

export async function copyFiles(
  plan: Copy[],
  signal: AbortSignal,
  report: (share: number) => void,
): Promise<void> {
  const total = plan.reduce((sum, { bytes }) => sum + bytes, 0) || 1
  let done = 0
  let percent = 0
  for (const { from, to, bytes } of plan) {
    signal.throwIfAborted()
    await mkdir(dirname(to), { recursive: true })
    await copyFile(from, to, constants.COPYFILE_FICLONE)
    await chmod(to, 0o600)
    done += bytes
    if (Math.floor((100 * done) / total) > percent) report((percent = Math.floor((100 * done) / total)) / 100)
  }
}
