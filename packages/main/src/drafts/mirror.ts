import type { RawClient } from '@deltachat/jsonrpc-client'
import { chatKey, type ChatRef, type Draft, isEmptyDraft, splitDraft } from '@estuary/shared/drafts'
import { log } from '../log/log.ts'
import { putKeepingApp } from './app-draft.ts'
import { readDraft } from './core-draft.ts'
import type { Journal } from './journal.ts'

/** Each change of the core's draft re-sorts the chat list, so it waits for a pause in typing. */
const PAUSE_MS = 700

/** Copies drafts into the core, as far as it can hold them, so that backups and other clients have them too. */
export class Mirror {
  readonly #rpc: RawClient
  readonly #journal: Journal
  readonly #due = new Map<string, { chat: ChatRef; timer: NodeJS.Timeout }>()
  #last: Promise<unknown> = Promise.resolve()

  constructor(rpc: RawClient, journal: Journal) {
    this.#rpc = rpc
    this.#journal = journal
  }

  /** Sending also goes through the core's draft, so everything that touches it takes turns. */
  exclusively<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.#last.then(task)
    this.#last = result.catch(() => {})
    return result
  }

  schedule(chat: ChatRef): void {
    clearTimeout(this.#due.get(chatKey(chat))?.timer)
    const timer = setTimeout(
      () => void this.copy(chat).catch((error: unknown) => log.warn('Draft not copied', error)),
      PAUSE_MS,
    )
    this.#due.set(chatKey(chat), { chat, timer })
  }

  async flush(): Promise<void> {
    await Promise.allSettled([this.#last, ...[...this.#due.values()].map(({ chat }) => this.copy(chat))])
  }

  /** Returns the id of the core's draft message. */
  copy(chat: ChatRef): Promise<number | null> {
    clearTimeout(this.#due.get(chatKey(chat))?.timer)
    this.#due.delete(chatKey(chat))
    return this.exclusively(async () => {
      const draft = this.#journal.draftOf(chat)
      if (!draft || this.#journal.isSending(chat)) return null
      const [first] = splitDraft(draft)
      if (first) return putKeepingApp(this.#rpc, this.#journal, { chat, draft: first }, 'keep')
      await this.#rpc.removeDraft(chat.accountId, chat.chatId)
      // Until now the empty entry kept the core's older text from being adopted.
      if (isEmptyDraft(draft) && this.#journal.draftOf(chat) === draft)
        this.#journal.setDraft(chat, undefined)
      return null
    })
  }

  adopt(chat: ChatRef): Promise<Draft | null> {
    return this.exclusively(async () => {
      const draft = await readDraft(this.#rpc, chat)
      return this.#journal.draftOf(chat) || this.#journal.isSending(chat) ? null : draft
    })
  }
}
