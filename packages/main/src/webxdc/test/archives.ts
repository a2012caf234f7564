import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { zipSync } from 'fflate'
import { onTestFinished } from 'vitest'
import { Archive } from '../archive.ts'

export function zip(files: Record<string, string | Uint8Array>): Buffer {
  const entries = Object.entries(files).map(([name, data]) => [name, Buffer.from(data)])
  return Buffer.from(zipSync(Object.fromEntries(entries)))
}

/** Makes the directory say that the last file unpacks to this size. */
export function declaring(size: number, bytes: Buffer): Buffer {
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24)
  return bytes
}

export async function openArchive(bytes: Uint8Array): Promise<Archive> {
  const folder = mkdtempSync(join(tmpdir(), 'estuary-xdc-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'app.xdc'), bytes)
  const archive = await Archive.open(join(folder, 'app.xdc'), 'app.xdc')
  onTestFinished(() => archive.close())
  return archive
}
