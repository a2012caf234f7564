import { Signal } from '@estuary/shared/core'
import { toProblem, UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import type { AppHealth, AppRequest, OpenApp } from '@estuary/shared/ipc'
import type { BrowserWindow, WebContents } from 'electron'
import type { Services } from '../app/services.ts'
import type { Archive } from './archive.ts'
import type { AppMessage } from './catalogue.ts'
import { PAGE_CHANNELS, type PageEvents, type PageInfo } from './contract.ts'
import { Realtime } from './realtime.ts'
import { Turns } from './turns.ts'
import { resolveHref, rootOf } from './urls.ts'

const WAITING_UPDATE_BYTES = 64 * 2 ** 20
let lastRun = 0

export interface Loaded {
  message: AppMessage
  name: string
  archive: Archive
  pageInfo: PageInfo
  partition: string
}

/** The state of an open app. It outlives its pages, which come and go as it moves, crashes or restarts. */
export class Instance {
  readonly services: Services
  readonly message: AppMessage
  readonly name: string
  readonly archive: Archive
  readonly pageInfo: PageInfo
  readonly partition: string
  readonly root: string
  readonly realtime: Realtime
  readonly outgoing = new Turns(WAITING_UPDATE_BYTES)
  readonly changed = new Signal()
  readonly requested = new Signal<AppRequest>()
  /** Where the app is, and so where its next page starts. */
  url: string
  contents: WebContents | undefined
  window: BrowserWindow | undefined
  #health: AppHealth = { kind: 'running' }
  #run = ++lastRun
  #userActed = false

  constructor(services: Services, loaded: Loaded) {
    this.services = services
    this.message = loaded.message
    this.name = loaded.name
    this.archive = loaded.archive
    this.pageInfo = loaded.pageInfo
    this.partition = loaded.partition
    this.root = rootOf(loaded.message)
    this.url = resolveHref(this.root, null)
    this.realtime = new Realtime(services.core.rpc, loaded.message)
  }

  get summary(): OpenApp {
    const { accountId, chatId, messageId } = this.message
    const place = this.window ? 'window' : 'panel'
    const { name, root: src } = this
    return { accountId, chatId, messageId, name, src, place, run: this.#run, health: this.#health }
  }

  get hasFailed(): boolean {
    return this.#health.kind === 'failed'
  }

  /** Asks the panel for a new webview, unless the app has a window. */
  beginRun(): void {
    this.#run = ++lastRun
    this.#setHealth({ kind: 'running' })
  }

  setHung(hung: boolean): void {
    if (!this.hasFailed) this.#setHealth({ kind: hung ? 'hung' : 'running' })
  }

  /** The panel then shows the error in place of the app. */
  fail(error: unknown): void {
    if (this.hasFailed) return
    const known =
      error instanceof UserError ? error : new UserError(t('webxdc.crashed', { name: this.name }), error)
    const { window } = this
    this.window = undefined
    window?.destroy()
    this.#setHealth({ kind: 'failed', problem: toProblem(known) })
    if (window) this.request({ kind: 'show', app: this.summary })
  }

  noteUserAction(): void {
    this.#userActed = true
  }

  /** One dialog for each click or key press in the app, so that it cannot keep the user from closing it. */
  mayInterrupt(): boolean {
    const allowed = this.#userActed
    this.#userActed = false
    return allowed
  }

  request(request: AppRequest): void {
    this.requested.emit(request)
  }

  tell<Name extends keyof PageEvents>(name: Name, payload: PageEvents[Name]): void {
    if (this.contents && !this.contents.isDestroyed() && !this.contents.isCrashed())
      this.contents.send(PAGE_CHANNELS.event, name, payload)
  }

  #setHealth(health: AppHealth): void {
    this.#health = health
    this.changed.emit()
  }
}
