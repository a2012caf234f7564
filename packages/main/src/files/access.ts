import { realpath } from 'node:fs/promises'
import { dirname, isAbsolute, relative, sep } from 'node:path'
import type { Services } from '../app/services.ts'

/** Paths that the user chose in one of main's own dialogs. */
export const chosenPaths = new Set<string>()

/** The segments of `path` below `folder`, or none if it lies elsewhere. Links are followed first. */
async function segmentsBelow(folder: string, path: string): Promise<string[]> {
  if (!isAbsolute(path) || relative(folder, path).startsWith('..')) return []
  try {
    const below = relative(await realpath(folder), await realpath(path))
    return below === '' || below.startsWith('..') || isAbsolute(below) ? [] : below.split(sep)
  } catch {
    return []
  }
}

/** Whether the window may display a file: a staged attachment, or a profile's blob or sticker, but never a database. */
export async function isDisplayable({ paths }: Pick<Services, 'paths'>, path: string): Promise<boolean> {
  const [, folder, name] = await segmentsBelow(paths.accounts, path)
  if (name && (folder === 'dc.db-blobs' || folder === 'stickers')) return true
  return (await segmentsBelow(paths.attachments, path)).length > 0
}

/** Throws unless the user picked, dropped or pasted the file, or it belongs to this profile. */
export async function assertUsablePath(services: Services, accountId: unknown, path: unknown): Promise<void> {
  if (typeof path === 'string' && typeof accountId === 'number') {
    if (chosenPaths.has(path) || services.attachments.holds(path)) return
    const blobs = await services.core.rpc.getBlobDir(accountId)
    if (
      blobs &&
      (await segmentsBelow(dirname(blobs), path)).length > 1 &&
      (await isDisplayable(services, path))
    )
      return
  }
  throw new Error('The window may not use this path')
}
