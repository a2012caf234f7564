import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { RawClient, T } from '@deltachat/jsonrpc-client'
import { Core } from '@estuary/core-host'
import { demoScript } from './demo-script.ts'
import { EventLog, type EventOf } from './event-log.ts'
import type { Relay } from './relay.ts'
import { runScript, type Script } from './script.ts'

export interface PeerOptions {
  name: string
  /** Kept when the peer closes. A profile that is already in it is used again. */
  accountsDir?: string
  /** Answers incoming messages. `true` takes the demo's script. */
  scripted?: boolean | Script
}

const EMPTY_MESSAGE: T.MessageData = {
  text: null,
  html: null,
  viewtype: null,
  file: null,
  filename: null,
  location: null,
  overrideSenderName: null,
  quotedMessageId: null,
  quotedText: null,
}

/** The other person: a profile on a real core of its own. */
export class Peer {
  readonly core: Core
  readonly rpc: RawClient
  readonly name: string
  accountId = 0
  address = ''
  readonly #events: EventLog
  readonly #temporaryDir: string | undefined

  private constructor({ name, accountsDir }: PeerOptions) {
    this.name = name
    accountsDir ??= this.#temporaryDir = mkdtempSync(join(tmpdir(), 'estuary-peer-'))
    this.core = new Core({ accountsDir })
    this.rpc = this.core.rpc
    this.#events = new EventLog(this.core, name)
  }

  static async start(relay: Relay, options: PeerOptions): Promise<Peer> {
    const peer = new Peer(options)
    try {
      peer.core.start()
      await peer.#signUp(relay)
      if (options.scripted) runScript(peer, options.scripted === true ? demoScript : options.scripted)
      await peer.goOnline()
      // A new profile skips all mail that came before its first look into the inbox.
      await peer.waitForEvent('ImapInboxIdle')
      return peer
    } catch (error) {
      await peer.close()
      throw error
    }
  }

  async #signUp(relay: Relay): Promise<void> {
    const id = (this.accountId = (await this.rpc.getAllAccountIds())[0] ?? (await this.rpc.addAccount()))
    await this.rpc.setConfig(id, 'displayname', this.name)
    if (!(await this.rpc.isConfigured(id))) await this.rpc.addTransportFromQr(id, relay.loginLink())
    this.address = (await this.rpc.getConfig(id, 'configured_addr')) ?? ''
  }

  /** The invite link of this profile, or of one of its groups. */
  invite(chatId?: number): Promise<string> {
    return this.rpc.getChatSecurejoinQrCode(this.accountId, chatId ?? null)
  }

  /** Follows an invite link, and resolves to the chat once SecureJoin is complete. */
  async join(link: string): Promise<number> {
    const since = this.#events.length
    const invite = await this.rpc.checkQr(this.accountId, link)
    if (!('contact_id' in invite)) throw new Error(`${this.name} cannot join a link of kind ${invite.kind}`)
    const chatId = await this.rpc.secureJoin(this.accountId, link)
    await this.#events.find(`the join of chat ${chatId}`, since, (event) =>
      event.kind === 'SecurejoinJoinerProgress' &&
      event.contactId === invite.contact_id &&
      event.progress === 1000
        ? event
        : undefined,
    )
    // The core reports success a moment before it stores the membership.
    await this.#events.find(`the membership of chat ${chatId}`, since, async () => {
      const { canSend, selfInGroup } = await this.rpc.getFullChatById(this.accountId, chatId)
      return canSend || selfInGroup || undefined
    })
    return chatId
  }

  /** Gives both peers each other's key and an accepted chat, without any mail. */
  async meet(
    other: Peer,
  ): Promise<Record<'chatId' | 'contactId' | 'theirChatId' | 'theirContactId', number>> {
    const [mine, theirs] = await Promise.all([this.#addContact(other), other.#addContact(this)])
    return { ...mine, theirChatId: theirs.chatId, theirContactId: theirs.contactId }
  }

  async #addContact(other: Peer): Promise<{ chatId: number; contactId: number }> {
    const selfContactId = 1
    const vcard = await other.rpc.makeVcard(other.accountId, [selfContactId])
    const [contactId] = await this.rpc.importVcardContents(this.accountId, vcard)
    if (contactId === undefined) throw new Error(`The vCard of ${other.name} holds no contact`)
    return { contactId, chatId: await this.rpc.createChatByContactId(this.accountId, contactId) }
  }

  /** Resolves to the message's id once it is queued. */
  send(chatId: number, content: string | Partial<T.MessageData>): Promise<number> {
    const data = typeof content === 'string' ? { text: content } : content
    return this.rpc.sendMsg(this.accountId, chatId, { ...EMPTY_MESSAGE, ...data })
  }

  /** All messages of a chat, oldest first, with the core's info messages (`isInfo`). */
  async messages(chatId: number): Promise<T.Message[]> {
    const ids = await this.rpc.getMessageIds(this.accountId, chatId, false, false)
    return Promise.all(ids.map((id) => this.rpc.getMessage(this.accountId, id)))
  }

  /** The first message received since the start that has exactly this text, or that passes the test. */
  waitForMessage(wanted: string | RegExp | ((message: T.Message) => boolean)): Promise<T.Message> {
    const matches = (message: T.Message) =>
      typeof wanted === 'function'
        ? wanted(message)
        : typeof wanted === 'string'
          ? message.text === wanted
          : wanted.test(message.text)
    return this.#events.find(`the message ${String(wanted)}`, 0, async (event) => {
      // Contact requests, info messages and finished downloads announce themselves as a change.
      if ((event.kind !== 'IncomingMsg' && event.kind !== 'MsgsChanged') || !event.msgId) return undefined
      const loaded = (await this.rpc.getMessages(this.accountId, [event.msgId]))[event.msgId]
      return loaded?.kind === 'message' && loaded.fromId !== 1 && matches(loaded) ? loaded : undefined
    })
  }

  /** The first event since the start that is of this kind and passes the test. */
  waitForEvent<Kind extends T.EventType['kind']>(
    kind: Kind,
    matches: (event: EventOf<Kind>) => boolean = () => true,
  ): Promise<EventOf<Kind>> {
    const isKind = (event: T.EventType): event is EventOf<Kind> => event.kind === kind
    return this.#events.find(`the event ${kind}`, 0, (event) =>
      isKind(event) && matches(event) ? event : undefined,
    )
  }

  async goOffline(): Promise<void> {
    await this.rpc.stopIo(this.accountId)
  }

  async goOnline(): Promise<void> {
    await this.rpc.startIo(this.accountId)
  }

  async close(): Promise<void> {
    await this.core.stop()
    if (this.#temporaryDir) rmSync(this.#temporaryDir, { recursive: true, force: true })
  }
}
