import { chmodSync, existsSync, mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

export type Paths = ReturnType<typeof pathsIn>

export function pathsIn(dataDir: string) {
  const data = resolve(dataDir)
  // The bundle is out/main/index.cjs.
  const out = join(__dirname, '..')
  return {
    data,
    accounts: join(data, 'accounts'),
    attachments: join(data, 'attachments'),
    chromium: join(data, 'chromium'),
    drafts: join(data, 'drafts.json'),
    logs: join(data, 'logs'),
    settings: join(data, 'settings.json'),
    preloads: join(out, 'preload'),
    renderer: join(out, 'renderer'),
    static: join(out, '..', 'static'),
  }
}

/** Throws if the folder is read-only or its disk is full. Electron would take that for another instance, and exit silently. */
export function assertWritable(folder: string): void {
  const probe = join(folder, `probe-${process.pid}`)
  try {
    writeFileSync(probe, '.')
  } finally {
    if (existsSync(probe)) rmSync(probe)
  }
}

/** Creates the folder, and closes it to other users: it holds secret keys and every message. */
export function makePrivateFolder(path: string): void {
  mkdirSync(path, { recursive: true, mode: 0o700 })
  const { mode } = statSync(path)
  if (mode & 0o077) chmodSync(path, mode & 0o700)
}
