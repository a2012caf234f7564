import { Signal } from '@estuary/shared/core'
import { chatKey, type ChatRef } from '@estuary/shared/drafts'
import { chats, messageIds, messages } from '../../core/caches.ts'
import { resynced, rpc } from '../../core/client.ts'
import { isChatInSight } from '../../core/navigation.ts'
import { isUnread } from '../message/index.ts'
import { around, follow, grow, type Range } from './ranges.ts'

/** Where the list scrolls to. Each is a new object, and is carried out once. */
export type Target =
  { kind: 'end' } | { kind: 'message' | 'unread'; id: number } | ({ kind: 'place' } & Place)

/** A message, and how far below the top of the view it stands. */
export interface Place {
  id: number
  offset: number
}

/** The stretch of a chat that is rendered. All its messages are loaded. */
export interface Window {
  all: number[]
  ids: number[]
  hasOlder: boolean
  hasNewer: boolean
  firstUnreadId: number | null
  target: Target
}

const MARKER_LOOK_AHEAD = 10
const HEADER_AND_COMPOSER_PX = 110

const viewHeight = () => Math.max(200, innerHeight - HEADER_AND_COMPOSER_PX)

const places = new Map<string, Place>()

/**
 * Decides which messages of a chat are rendered. The list is a sliding window in normal flow rather than
 * a column of estimated heights, so that a chat opens in one frame and a jump lands exactly.
 */
export class Timeline {
  readonly #chat: ChatRef
  readonly #changed = new Signal()
  #window: Window | undefined
  #firstUnreadId: number | null = null
  #work: Promise<unknown> = Promise.resolve()
  #growing = false
  /** The first message that came since the chat went out of sight. */
  #firstMissedId: number | undefined

  constructor(chat: ChatRef) {
    this.#chat = chat
  }

  readonly subscribe = (listener: () => void) => this.#changed.on(listener)
  readonly current = () => this.#window

  /** Opens on the given message, the first unread one, the place where the user left, or the end. */
  start(messageId: number | undefined): () => void {
    const { accountId, chatId } = this.#chat
    const refresh = () =>
      this.#enqueue(() => (this.#window ? this.#follow(this.#window) : this.#open(messageId)))
    refresh()
    const subscriptions = [messageIds.subscribe(accountId, chatId, refresh), resynced.on(refresh)]
    return () => subscriptions.forEach((unsubscribe) => unsubscribe())
  }

  /** Whether the view rests on the newest message. */
  get atEnd(): boolean {
    return !places.has(chatKey(this.#chat))
  }

  /** Takes note of where the view is, which is nowhere in particular at the end. */
  moved(place: Place | undefined): void {
    if (isChatInSight()) this.#firstMissedId = undefined
    if (place) places.set(chatKey(this.#chat), place)
    else places.delete(chatKey(this.#chat))
  }

  goTo(id: number): void {
    this.#enqueue(() => this.#show({ kind: 'message', id }))
  }

  readonly goToEnd = (): void => this.#enqueue(() => this.#show({ kind: 'end' }))

  grow(side: 'older' | 'newer'): void {
    if (this.#growing) return
    this.#growing = true
    this.#enqueue(async () => {
      const window = this.#window
      const ready =
        window &&
        (await this.#load(window.all, grow(rangeOf(window), side, window.all.length), window.target))
      this.#growing = false
      if (ready) this.#publish(ready)
    })
  }

  async #open(messageId: number | undefined): Promise<void> {
    const { accountId, chatId } = this.#chat
    // Looking for the first unread message is slow in a long chat, so it is done only when there is one.
    if ((await chats.get(accountId, chatId)).freshMessageCounter > 0) {
      const [first, all] = await Promise.all([
        rpc.getFirstUnreadMessageOfChat(accountId, chatId),
        this.#allIds(),
      ])
      this.#firstUnreadId = first && ((await this.#firstReceived(all.slice(all.lastIndexOf(first)))) ?? first)
    }
    const place = places.get(chatKey(this.#chat))
    if (messageId) return this.#show({ kind: 'message', id: messageId })
    if (place) return this.#show({ kind: 'place', ...place })
    return this.#show(this.#firstUnreadId ? { kind: 'unread', id: this.#firstUnreadId } : { kind: 'end' })
  }

  async #show(target: Target): Promise<void> {
    const all = await this.#allIds()
    const index = target.kind === 'end' ? -1 : all.indexOf(target.id)
    const window = this.#window
    const isRendered =
      window?.all === all && (target.kind === 'end' ? !window.hasNewer : window.ids.includes(target.id))
    const range = isRendered
      ? rangeOf(window)
      : around(index === -1 ? all.length : index, all.length, viewHeight())
    this.#publish(await this.#load(all, range, index === -1 ? { kind: 'end' } : target))
  }

  async #follow(window: Window): Promise<void> {
    const all = await this.#allIds()
    if (all === window.all) return
    const away = this.atEnd && !isChatInSight()
    if (away)
      this.#firstMissedId ??= await this.#firstReceived(
        all.slice(all.lastIndexOf(window.all.at(-1) ?? 0) + 1),
      )
    if (!away || !this.#firstMissedId)
      return this.#publish(
        await this.#load(
          all,
          follow(window, all, { atEnd: this.atEnd, height: viewHeight() }),
          window.target,
        ),
      )
    // Nobody is looking, so the view follows only as long as the first missed message stays in it.
    this.#firstUnreadId = this.#firstMissedId
    return this.#show({ kind: 'unread', id: this.#firstMissedId })
  }

  /** The core also counts its own notes as unread, but the marker belongs above what someone wrote. */
  async #firstReceived(ids: number[]): Promise<number | undefined> {
    const candidates = ids.slice(0, MARKER_LOOK_AHEAD)
    await messages.fetch(this.#chat.accountId, candidates)
    return candidates.find((id) => isUnread(messages.peek(this.#chat.accountId, id).value))
  }

  /** The ids as they are now. Waiting for a reload under way would starve the list during a burst. */
  async #allIds(): Promise<number[]> {
    const { accountId, chatId } = this.#chat
    return messageIds.peek(accountId, chatId).value ?? messageIds.get(accountId, chatId)
  }

  async #load(all: number[], { start, end }: Range, target: Target): Promise<Window> {
    const ids = all.slice(start, end)
    await messages.fetch(this.#chat.accountId, ids)

    return {
      all,
      ids,
      hasOlder: start > 0,
      hasNewer: end < all.length,
      firstUnreadId: this.#firstUnreadId,
      target,
    }
  }

  #publish(window: Window): void {
    this.#window = window
    this.#changed.emit()
  }

  /** A step fails when the core restarts. The resync that follows brings the next one. */
  #enqueue(step: () => Promise<void>): void {
    this.#work = this.#work.then(step).catch(() => {})
  }
}

function rangeOf({ all, ids }: Window): Range {
  const start = Math.max(0, all.lastIndexOf(ids[0] ?? 0))
  return { start, end: start + ids.length }
}
