import { buffer } from 'node:stream/consumers'
import { UserError } from '@estuary/shared/errors'
import { safeFileName } from '@estuary/shared/files'
import { t } from '@estuary/shared/i18n'
import { LIMITS } from '@estuary/shared/limits'
import type { Entry, ZipFile } from 'yauzl'

const API_VERSION = 1
const MANIFEST = 'manifest.toml'

/**
 * An .xdc file that has passed its checks. It is read here and not through the core, which would unpack
 * an entry of any size into memory.
 */
export class Archive {
  readonly #zip: ZipFile
  readonly #name: string
  readonly #entries = new Map<string, Entry>()

  private constructor(zip: ZipFile, name: string) {
    // A failed read also reaches whoever asked for it. Unheard here, it would be an uncaught exception.
    this.#zip = zip.on('error', () => {})
    this.#name = name
  }

  /** Throws an error that names the file, by `name`, and what is wrong with it. */
  static async open(path: string, name: string): Promise<Archive> {
    let archive: Archive | undefined
    try {
      // Names stay as they are. They are only ever looked up, never used as paths on disk.
      archive = new Archive(
        await (await import('yauzl')).openPromise(path, { autoClose: false, decodeStrings: false }),
        name,
      )
      await archive.#readDirectory()
      await archive.#check()
      return archive
    } catch (error) {
      archive?.close()
      throw error instanceof UserError ? error : new UserError(t('webxdc.broken', { name }), error)
    }
  }

  get paths(): string[] {
    return [...this.#entries.keys()]
  }

  sizeOf(path: string): number | undefined {
    return this.#entries.get(path)?.uncompressedSize
  }

  /** Stops with an error at the first byte past the size that the archive declares. */
  async *chunks(path: string): AsyncGenerator<Buffer> {
    const entry = this.#entries.get(path)
    if (!entry) throw new Error('No such file in the app')
    try {
      yield* (await this.#zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>
    } catch (error) {
      throw new UserError(t('webxdc.entryBroken', { name: this.#name, entry: safeFileName(path) }), error)
    }
  }

  read(path: string): Promise<Buffer> {
    return buffer(this.chunks(path))
  }

  close(): void {
    this.#zip.close()
  }

  async #readDirectory(): Promise<void> {
    const name = this.#name
    if (this.#zip.entryCount > LIMITS.webxdcEntries)
      throw new UserError(t('webxdc.tooManyEntries', { name, limit: LIMITS.webxdcEntries }))
    for await (const entry of this.#zip.eachEntry()) {
      const path = entry.fileNameRaw.toString()
      const limit = path === MANIFEST ? LIMITS.webxdcManifestBytes : LIMITS.webxdcEntryBytes
      if (entry.uncompressedSize > limit)
        throw new UserError(
          t('webxdc.entryTooLarge', { name, entry: safeFileName(path), limit: limit / 2 ** 20 }),
        )
      // Of two entries with one name the core takes the first, so that is the one to check.
      if (!this.#entries.has(path)) this.#entries.set(path, entry)
    }
  }

  async #check(): Promise<void> {
    const name = this.#name
    if (!this.#entries.has('index.html')) throw new UserError(t('webxdc.noIndex', { name }))
    await this.read('index.html')
    const manifest = this.#entries.has(MANIFEST) ? String(await this.read(MANIFEST)) : ''
    if (Number(/^[ \t]*min_api[ \t]*=[ \t]*(\d+)/m.exec(manifest)?.[1]) > API_VERSION)
      throw new UserError(t('webxdc.tooNew', { name }))
  }
}
