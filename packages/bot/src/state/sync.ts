import { closeSync, fsyncSync, openSync } from 'node:fs'

/** Makes a file's content, or a folder's list of names, survive a power cut. */
export function syncToDisk(path: string): void {
  // Windows can flush neither a folder nor a file that is open for reading.
  if (process.platform === 'win32') return
  const file = openSync(path, 'r')
  try {
    fsyncSync(file)
  } finally {
    closeSync(file)
  }
}
