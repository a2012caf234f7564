import { CoreGoneError } from '@estuary/core-host'
import {
  chatKey,
  type ChatRef,
  type Draft,
  EMPTY_DRAFT,
  mergeDrafts,
  splitDraft,
} from '@estuary/shared/drafts'
import { toProblem } from '@estuary/shared/errors'
import type { Services } from '../app/services.ts'
import { log } from '../log/log.ts'
import { putKeepingApp } from './app-draft.ts'
import { assertFitsRelay, resumeSend } from './core-draft.ts'
import type { Journal, Outgoing } from './journal.ts'
import type { Mirror } from './mirror.ts'

/** Hands messages to the core in order and exactly once, whichever process dies meanwhile. */
export class Outbox {
  readonly #services: Services
  readonly #journal: Journal
  readonly #mirror: Mirror

  constructor(services: Services, journal: Journal, mirror: Mirror) {
    this.#services = services
    this.#journal = journal
    this.#mirror = mirror
  }

  /** When this returns, the message is on disk. When it throws, it is still the draft. */
  add(chat: ChatRef, draft: Draft): void {
    const journal = this.#journal
    const before = { outbox: journal.outbox, draft: journal.draftOf(chat) }
    journal.outbox = [
      ...journal.outbox,
      ...splitDraft(draft).map((part) => ({ chat, draft: part, messageId: null })),
    ]
    journal.setDraft(chat, EMPTY_DRAFT)
    try {
      journal.write()
    } catch (error) {
      journal.outbox = before.outbox
      journal.setDraft(chat, before.draft)
      throw error
    }
    this.flush()
  }

  flush(): void {
    this.#announce()
    this.#mirror.exclusively(() => this.#drain()).catch((error: unknown) => log.warn('Sending paused', error))
  }

  async #drain(): Promise<void> {
    for (let item = this.#journal.outbox[0]; item; item = this.#journal.outbox[0]) {
      try {
        await this.#deliver(item)
        this.#journal.outbox = this.#journal.outbox.filter((other) => other !== item)
        this.#journal.writeSoon()
        for (const { path } of item.draft.attachments) void this.#services.attachments.discard(path)
      } catch (error) {
        // The item stays, and the next start of the core picks it up.
        if (error instanceof CoreGoneError) throw error
        this.#giveBack(item.chat, error)
      }
      this.#mirror.schedule(item.chat)
      this.#announce()
    }
  }

  async #deliver(item: Outgoing): Promise<void> {
    const { rpc } = this.#services.core
    const { accountId, chatId } = item.chat
    if (item.messageId !== null && (await resumeSend(rpc, accountId, item.messageId))) return
    if (item.messageId === null) {
      await assertFitsRelay(rpc, accountId, item.draft)
      item.messageId = await putKeepingApp(rpc, this.#journal, item, 'send')
      this.#journal.write()
    }
    try {
      await rpc.miscSendDraft(accountId, chatId)
    } catch (error) {
      // The core can refuse a message after it has put it in the chat, where it then shows why it failed.
      if (error instanceof CoreGoneError || !(await resumeSend(rpc, accountId, item.messageId))) throw error
    }
  }

  /** What waits behind the refused message comes back with it, so that nothing arrives out of order. */
  #giveBack(chat: ChatRef, error: unknown): void {
    const journal = this.#journal
    const refused = journal.outbox.filter((item) => chatKey(item.chat) === chatKey(chat))
    const draft = refused.map((item) => item.draft).reduce(mergeDrafts, EMPTY_DRAFT)
    journal.outbox = journal.outbox.filter((item) => !refused.includes(item))
    journal.setDraft(chat, mergeDrafts(draft, journal.draftOf(chat) ?? EMPTY_DRAFT))
    this.#services.ipc.emit('drafts.returned', { chat, draft, problem: toProblem(error) })
  }

  #announce(): void {
    this.#services.ipc.emit(
      'drafts.waiting',
      this.#journal.outbox.map((item) => item.chat),
    )
  }
}
