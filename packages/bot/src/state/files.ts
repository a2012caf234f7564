import { randomUUID } from 'node:crypto'
import { mkdirSync, readdirSync, rmSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import { safeFileName } from '@estuary/shared/files'
import type { Attachment, State } from './state.ts'
import { syncToDisk } from './sync.ts'

/** The attachments of queued messages. */
export class Files {
  readonly #dir: string
  readonly #state: State

  constructor(dataDir: string, state: State) {
    this.#dir = resolve(dataDir, 'attachments')
    this.#state = state
    mkdirSync(this.#dir, { recursive: true, mode: 0o700 })
    // A crash can leave a file whose message was never queued, or is long sent.
    for (const file of readdirSync(this.#dir)) this.release(file)
  }

  pathOf(file: string): string {
    return resolve(this.#dir, file)
  }

  /** The name comes from others, so it is never part of a path here. */
  async save(name: string, content: Uint8Array | string): Promise<Attachment> {
    const file = randomUUID()
    await writeFile(this.pathOf(file), content, { mode: 0o600 })
    syncToDisk(this.pathOf(file))
    syncToDisk(this.#dir)
    return { file, name: safeFileName(name) }
  }

  /** Deletes a file unless a queued message needs it. */
  release(file: string): void {
    for (const { attachment } of this.#state.outbox.rows.values()) if (attachment?.file === file) return
    rmSync(this.pathOf(file), { force: true, recursive: true })
  }
}
