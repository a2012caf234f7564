import type { RawClient } from '@deltachat/jsonrpc-client'
import type { Join } from '@estuary/shared/links'
import type { SmtpNews } from './smtp-log.ts'
import type { JoinStore } from './store.ts'

/** The core still holds the mail, and sends it by itself when it can. */
export const isInQueue = ({ delivery }: Join): boolean => delivery !== 'sent' && delivery !== 'refused'

/** Works out which join each piece of news from the mail queue is about. */
export class Deliveries {
  readonly #rpc: RawClient
  readonly #store: JoinStore
  /** By profile: each sends one mail at a time. */
  readonly #sending = new Map<number, number>()

  constructor(rpc: RawClient, store: JoinStore) {
    this.#rpc = rpc
    this.#store = store
  }

  async apply(accountId: number, news: SmtpNews): Promise<void> {
    const joins = this.#store.of(accountId)
    const set = async (affected: Join[], change: Partial<Join>) => {
      for (const join of affected) await this.#store.update(join, change)
    }
    switch (news.kind) {
      case 'trying':
        return void this.#sending.set(accountId, news.messageId)
      case 'outcome': {
        const affected = await this.#beingSent(accountId, joins)
        // A read receipt has an outcome too, and no line before it.
        this.#sending.delete(accountId)
        return set(affected, { delivery: news.delivery, reason: news.reason })
      }
      case 'unreachable':
        return set(joins.filter(isInQueue), { delivery: 'unreachable', reason: news.reason })
      case 'queueEmpty':
        // The core drops a mail that was put off too often, and says nothing.
        return set(
          joins.filter((join) => join.delivery === 'deferred'),
          { delivery: 'refused' },
        )
    }
  }

  async #beingSent(accountId: number, joins: Join[]): Promise<Join[]> {
    const messageId = this.#sending.get(accountId)
    if (messageId === undefined) return []
    const message = (await this.#rpc.getMessages(accountId, [messageId]))[messageId]
    // A request for the inviter's key leaves no message behind. The queue keeps its order, so it is the oldest join's.
    if (message?.kind !== 'message')
      return joins.filter((join) => isInQueue(join) && !join.inviterVerified).slice(0, 1)
    if (message.systemMessageType !== 'SecurejoinMessage') return []

    const [recipientId] = await this.#rpc.getChatContacts(accountId, message.chatId)
    const withRecipient = joins.filter((join) => join.inviterId === recipientId)
    const waiting = withRecipient.find(isInQueue)
    // If none waits, this is the second mail of the handshake, which the core sends by itself.
    return waiting ? [waiting] : withRecipient.filter((join) => join.delivery !== 'refused')
  }
}
