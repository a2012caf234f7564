import type { T } from '@deltachat/jsonrpc-client'
import type { Core } from '@estuary/core-host'
import { Signal } from '@estuary/shared/core'
import { type Join, parseLink } from '@estuary/shared/links'
import { Deliveries, isInQueue } from './deliveries.ts'
import { smtpNews } from './smtp-log.ts'
import { JoinStore } from './store.ts'

const INVITER_VERIFIED = 400
const JOINED = 1000
const CHAT_EVENTS = new Set(['SecurejoinJoinerProgress', 'ChatModified', 'ChatDeleted'])
/** A chat that only a join has made holds a few notes of the core, and never more than this. */
const MOST_NOTES = 50

/** Progress names only the inviter, who may also have invited to a group. This log line comes just before it. */
const confirmsContact = (event: T.EventType) =>
  event.kind === 'Info' && event.msg.endsWith('Received secure-join message ContactConfirm.')

/** Follows each SecureJoin from the core's events. It lives in main, which misses none of them. */
export class JoinTracker {
  readonly store: JoinStore
  readonly finished = new Signal<Join>()
  readonly #rpc: Core['rpc']
  readonly #deliveries: Deliveries
  /** The profiles whose next success is that of a contact join. */
  readonly #confirmed = new Set<number>()
  #lastTurn: Promise<unknown> = Promise.resolve()

  constructor(core: Core, warn: (error: unknown) => void) {
    this.#rpc = core.rpc
    this.store = new JoinStore(core.rpc)
    this.#deliveries = new Deliveries(core.rpc, this.store)

    const reload = () => void this.#inTurn(() => this.#reload()).catch(warn)
    if (core.status.kind === 'running') reload()
    core.statusChanged.on((status) => status.kind === 'running' && reload())
    core.events.on((events) => {
      for (const { contextId, event } of events) {
        if (event.kind === 'AccountsChanged' || event.kind === 'EventChannelOverflow') reload()
        else if (CHAT_EVENTS.has(event.kind) || smtpNews(event) || confirmsContact(event))
          this.#inTurn(() => this.#handle(contextId, event)).catch(warn)
      }
    })
  }

  start(accountId: number, invite: string): Promise<{ chatId: number; alreadyMember: boolean }> {
    return this.#inTurn(async () => {
      const link = parseLink(invite)
      if (link.kind !== 'invite') throw new Error('This is not an invite')
      const checked = await this.#rpc.checkQr(accountId, link.text)
      const chatId = await this.#rpc.secureJoin(accountId, link.text)
      const join: Join = {
        accountId,
        chatId,
        inviterId: ('contact_id' in checked && checked.contact_id) || 0,
        to: link.to,
        invite: link.text,
        inviterVerified: false,
        delivery: 'queued',
        reason: '',
        requestedAt: Math.floor(Date.now() / 1000),
      }
      const alreadyMember = await this.#isMember(join)
      if (!alreadyMember) await this.store.add(join)
      return { chatId, alreadyMember }
    })
  }

  async retry(accountId: number, chatId: number): Promise<void> {
    const join = this.store.find(accountId, chatId)
    if (join && !isInQueue(join)) await this.start(accountId, join.invite)
    await this.#rpc.maybeNetwork()
  }

  /** Stops waiting, and removes the chat unless someone has written in it. The core cannot take a request back. */
  cancel(accountId: number, chatId: number): Promise<void> {
    return this.#inTurn(async () => {
      const join = this.store.find(accountId, chatId)
      if (!join) return
      await this.store.remove(join)
      const ids = await this.#rpc.getMessageIds(accountId, chatId, false, false)
      if (ids.length > MOST_NOTES || (await this.#rpc.getDraft(accountId, chatId))) return
      const messages = Object.values(await this.#rpc.getMessages(accountId, ids))
      if (messages.every((message) => message.kind === 'message' && message.isInfo))
        await this.#rpc.deleteChat(accountId, chatId)
    })
  }

  /** One thing at a time, so that the events which a start causes find its join in the store. */
  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#lastTurn.then(work)
    this.#lastTurn = result.catch(() => {})
    return result
  }

  async #reload(): Promise<void> {
    await this.store.load()
    for (const join of this.store.all) if (await this.#isMember(join)) await this.#finish(join)
  }

  async #handle(accountId: number, event: T.EventType): Promise<void> {
    if (confirmsContact(event)) return void this.#confirmed.add(accountId)
    const isSuccess = event.kind === 'SecurejoinJoinerProgress' && event.progress === JOINED
    const contactJoined = isSuccess && this.#confirmed.delete(accountId)
    const joins = this.store.of(accountId)
    const news = joins.length > 0 && smtpNews(event)
    if (news) return this.#deliveries.apply(accountId, news)

    for (const join of joins) {
      if (event.kind === 'ChatDeleted' && event.chat_id === join.chatId) await this.store.remove(join)
      if (event.kind === 'ChatModified' && event.chatId === join.chatId && (await this.#isMember(join)))
        await this.#finish(join)
      if (event.kind !== 'SecurejoinJoinerProgress' || event.contactId !== join.inviterId) continue
      if (event.progress === INVITER_VERIFIED) await this.store.update(join, { inviterVerified: true })
      // The event names no chat, and one person may have invited to several. Only membership ends those joins.
      if (contactJoined && join.to === 'contact') await this.#finish(join)
    }
  }

  async #isMember({ to, accountId, chatId }: Join): Promise<boolean> {
    return to !== 'contact' && (await this.#rpc.getFullChatById(accountId, chatId)).selfInGroup
  }

  async #finish(join: Join): Promise<void> {
    this.finished.emit(join)
    await this.store.remove(join)
  }
}
