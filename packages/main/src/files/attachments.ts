import { mkdir, readdir, rm, stat, writeFile } from 'node:fs/promises'
import { dirname, join, normalize } from 'node:path'
import type { Attachment } from '@estuary/shared/drafts'
import { UserError } from '@estuary/shared/errors'
import { safeFileName } from '@estuary/shared/files'
import { t } from '@estuary/shared/i18n'
import { LIMITS } from '@estuary/shared/limits'
import { viewTypeOf } from './media-types.ts'

/** Copies of the files in drafts, so that a draft outlives its originals. Each lies in a folder of its own. */
export class Attachments {
  readonly #folder: string
  readonly #checks: ((attachment: Attachment) => Promise<void>)[] = []
  readonly #startedAt = Date.now()

  constructor(folder: string) {
    this.#folder = folder
  }

  /** A check refuses a file by throwing. */
  addCheck(check: (attachment: Attachment) => Promise<void>): void {
    this.#checks.push(check)
  }

  async stage(givenName: string, bytes: Uint8Array): Promise<Attachment> {
    const name = safeFileName(givenName)
    if (bytes.length > LIMITS.attachmentBytes) {
      throw new UserError(t('files.tooLarge', { name, limit: LIMITS.attachmentBytes / 2 ** 20 }))
    }
    const path = join(this.#folder, crypto.randomUUID(), name)
    const attachment = { path, name, size: bytes.length, viewType: viewTypeOf(name) }
    try {
      await mkdir(dirname(path), { recursive: true, mode: 0o700 })
      await writeFile(path, bytes, { mode: 0o600, flush: true })
      for (const check of this.#checks) await check(attachment)
    } catch (error) {
      await this.discard(path)
      throw error
    }
    return attachment
  }

  holds(path: string): boolean {
    return path === normalize(path) && dirname(dirname(path)) === this.#folder
  }

  async discard(path: string): Promise<void> {
    if (this.holds(path)) await rm(dirname(path), { recursive: true, force: true })
  }

  /** Removes the copies from earlier runs that no draft uses. */
  async sweep(pathsInUse: string[]): Promise<void> {
    const used = new Set(pathsInUse.map((path) => dirname(path)))
    for (const name of await readdir(this.#folder).catch(() => [])) {
      const folder = join(this.#folder, name)
      if (!used.has(folder) && (await stat(folder)).mtimeMs < this.#startedAt)
        await rm(folder, { recursive: true, force: true })
    }
  }
}
