import { basename, dirname, join, relative, sep } from 'node:path'
import {
  type Attachment,
  chatKey,
  type ChatRef,
  chatRef,
  type Draft,
  draftSchema,
} from '@estuary/shared/drafts'
import * as v from 'valibot'
import { JsonFile } from '../storage/json-file.ts'

const WRITE_DELAY_MS = 300

const entry = v.object({ chat: chatRef, draft: draftSchema })
/** `messageId` is set once the core holds the message as its draft, and stays the same when that is sent. */
const outgoing = v.object({ ...entry.entries, messageId: v.nullable(v.number()) })
const schema = v.object({
  drafts: v.optional(v.array(entry), []),
  outbox: v.optional(v.array(outgoing), []),
  /** By chat, the folder of the attachment from which the core's draft app was made. */
  triedApps: v.optional(v.record(v.string(), v.string()), {}),
})

export type Outgoing = v.InferOutput<typeof outgoing>
type Content = v.InferOutput<typeof schema>

/** The file holds paths relative to the data folder, so that the folder can be moved. */
function withPaths({ drafts, outbox, triedApps }: Content, convert: (path: string) => string): Content {
  const converted = <Item extends { draft: Draft }>(item: Item): Item => ({
    ...item,
    draft: {
      ...item.draft,
      attachments: item.draft.attachments.map((file) => ({ ...file, path: convert(file.path) })),
    },
  })
  return { drafts: drafts.map(converted), outbox: outbox.map(converted), triedApps }
}

const folderOf = ({ path }: Attachment) => basename(dirname(path))

/**
 * Drafts, and messages that the core has not taken yet. They are kept outside the core so that typing is
 * safe while it is down, and in one file so that a message moves from one list to the other atomically.
 */
export class Journal {
  outbox: Outgoing[]
  readonly #drafts: Map<string, v.InferOutput<typeof entry>>
  readonly #triedApps: Map<string, string>
  readonly #file: JsonFile<Content>
  readonly #folder: string
  readonly #report: (error: unknown) => void
  #timer: NodeJS.Timeout | undefined
  #failing = false

  constructor(path: string, report: (error: unknown) => void) {
    this.#file = new JsonFile(path, schema)
    this.#report = report
    this.#folder = dirname(path)
    const { drafts, outbox, triedApps } = withPaths(this.#file.read(report), (file) =>
      join(this.#folder, file),
    )
    this.#drafts = new Map(drafts.map((item) => [chatKey(item.chat), item]))
    this.outbox = outbox
    this.#triedApps = new Map(Object.entries(triedApps))
  }

  get drafts(): { chat: ChatRef; draft: Draft }[] {
    return [...this.#drafts.values()]
  }

  draftOf(chat: ChatRef): Draft | undefined {
    return this.#drafts.get(chatKey(chat))?.draft
  }

  isSending(chat: ChatRef): boolean {
    return this.outbox.some((item) => chatKey(item.chat) === chatKey(chat))
  }

  setDraft(chat: ChatRef, draft: Draft | undefined): void {
    if (draft) this.#drafts.set(chatKey(chat), { chat, draft })
    else for (const map of [this.#drafts, this.#triedApps]) map.delete(chatKey(chat))
    this.writeSoon()
  }

  /** False also for a draft that was taken over from the core, which has no record. */
  triesOtherApp(chat: ChatRef, file: Attachment): boolean {
    return (this.#triedApps.get(chatKey(chat)) ?? folderOf(file)) !== folderOf(file)
  }

  setTriedApp(chat: ChatRef, file: Attachment): void {
    this.#triedApps.set(chatKey(chat), folderOf(file))
    this.writeSoon()
  }

  /** Keeps trying while the disk is full, and says so once. */
  writeSoon(): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined
      try {
        this.write()
      } catch (error) {
        if (!this.#failing) this.#report(error)
        this.#failing = true
        this.writeSoon()
      }
    }, WRITE_DELAY_MS)
  }

  write(): void {
    const portable = (file: string) => relative(this.#folder, file).replaceAll(sep, '/')
    const triedApps = Object.fromEntries(this.#triedApps)
    this.#file.write(withPaths({ drafts: this.drafts, outbox: this.outbox, triedApps }, portable))
    this.#failing = false
    clearTimeout(this.#timer)
    this.#timer = undefined
  }
}
