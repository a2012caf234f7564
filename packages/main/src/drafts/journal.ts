import { chatKey, type ChatRef, chatRef, type Draft, draftSchema } from '@estuary/shared/drafts'
import * as v from 'valibot'
import { JsonFile } from '../storage/json-file.ts'

const WRITE_DELAY_MS = 300

const entry = v.object({ chat: chatRef, draft: draftSchema })
/** `messageId` is set once the core holds the message as its draft, and stays the same when that is sent. */
const outgoing = v.object({ ...entry.entries, messageId: v.nullable(v.number()) })
const schema = v.object({ drafts: v.optional(v.array(entry), []), outbox: v.optional(v.array(outgoing), []) })

export type Outgoing = v.InferOutput<typeof outgoing>

/**
 * Drafts, and messages that the core has not taken yet. They are kept outside the core so that typing is
 * safe while it is down, and in one file so that a message moves from one list to the other atomically.
 */
export class Journal {
  outbox: Outgoing[]
  readonly #drafts: Map<string, v.InferOutput<typeof entry>>
  readonly #file: JsonFile<v.InferOutput<typeof schema>>
  readonly #report: (error: unknown) => void
  #timer: NodeJS.Timeout | undefined
  #failing = false

  constructor(path: string, report: (error: unknown) => void) {
    this.#file = new JsonFile(path, schema)
    this.#report = report
    const { drafts, outbox } = this.#file.read(report)
    this.#drafts = new Map(drafts.map((item) => [chatKey(item.chat), item]))
    this.outbox = outbox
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
    else this.#drafts.delete(chatKey(chat))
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
    this.#file.write({ drafts: this.drafts, outbox: this.outbox })
    this.#failing = false
    clearTimeout(this.#timer)
    this.#timer = undefined
  }
}
