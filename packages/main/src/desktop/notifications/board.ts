import { join } from 'node:path'
import { Notification } from 'electron'
import type { Services } from '../../app/services.ts'
import { log } from '../../log/log.ts'
import { notificationsReadMarkup } from '../session-bus.ts'
import type { News } from './news.ts'
import { type Notice, toNotices, wordNotice } from './notices.ts'

/** A lively chat makes one sound, not one for each message. */
const SOUND_PAUSE_MS = 10_000

/** Stops a message from putting links, pictures or false formatting into a notification. */
const escapeMarkup = (text: string) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')

/** The unread news, and the system's notifications that stand for them. */
export class Board {
  readonly #services: Services
  readonly #shown = new Map<string, { notice: Notice; notification: Notification }>()
  #unread: News[] = []
  #soundedAt = -Infinity
  #readsMarkup: Promise<boolean> | undefined

  constructor(services: Services) {
    this.#services = services
  }

  async add(news: News[]): Promise<void> {
    this.#unread.push(...news)
    const options = { showContent: this.#services.settings.current.notificationContent }
    const fresh = new Set(news)
    for (const notice of toNotices(this.#unread, options)) {
      if (!notice.news.some((item) => fresh.has(item))) continue
      const { title, body } = await wordNotice(this.#services.core.rpc, notice, options)
      const readsMarkup = await (this.#readsMarkup ??= notificationsReadMarkup())
      // It may have been read while its text was looked up.
      if (this.#unread.includes(notice.latest))
        this.#show(notice, title, readsMarkup ? escapeMarkup(body) : body)
    }
  }

  /** Forgets news. A notification goes when the message that it quotes does, or the last chat that it sums up. */
  clear(isDone: (news: News) => boolean): void {
    this.#unread = this.#unread.filter((news) => !isDone(news))
    const unread = new Set(this.#unread)
    this.#close(({ news, latest, chatCount }) =>
      chatCount > 1 ? !news.some((item) => unread.has(item)) : !unread.has(latest),
    )
  }

  #close(isOver: (notice: Notice) => boolean): void {
    for (const [key, { notice, notification }] of this.#shown) {
      if (!isOver(notice)) continue
      this.#shown.delete(key)
      notification.close()
    }
  }

  #show(notice: Notice, title: string, body: string): void {
    const covered = new Set(notice.news)
    this.#close(({ key, news }) => key === notice.key || news.some((item) => covered.has(item)))
    const silent = performance.now() - this.#soundedAt < SOUND_PAUSE_MS
    if (!silent) this.#soundedAt = performance.now()
    // Not the sender's picture: main is not sandboxed, so it decodes no image that a stranger sent.
    const icon =
      process.platform === 'darwin' ? undefined : join(this.#services.paths.static, 'icons', 'tray.png')
    const notification = new Notification({ title, body, silent, icon })
    notification.on('click', () => this.#open(notice))
    notification.on('failed', (_event, error) => log.warn('Notification not shown', error))
    this.#shown.set(notice.key, { notice, notification })
    notification.show()
  }

  #open({ news, latest: { accountId, chatId, messageId, detail }, chatCount }: Notice): void {
    const { window, ipc } = this.#services
    window.open()
    const message = { chatId, messageId, app: detail.kind === 'app' ? { href: detail.href } : undefined }
    ipc.emit('desktop.show', { accountId, message: chatCount === 1 ? message : undefined })
    const opened = new Set(news)
    this.clear((item) => opened.has(item))
  }
}
