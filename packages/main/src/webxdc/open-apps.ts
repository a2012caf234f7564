import { join } from 'node:path'
import { Signal } from '@estuary/shared/core'
import type { AppRef, AppRequest } from '@estuary/shared/ipc'
import { session, type WebContents, type WebPreferences } from 'electron'
import type { Services } from '../app/services.ts'
import type { AppMessage } from './catalogue.ts'
import { adopt, unload } from './contents.ts'
import { Instance } from './instance.ts'
import { load } from './load.ts'
import { openWindow } from './own-window.ts'
import { preferencesFor } from './sandbox.ts'
import type { Site } from './serve.ts'
import type { Storage } from './storage.ts'
import { Turns } from './turns.ts'
import { keyOf, resolveHref } from './urls.ts'

/** Starts, moves and ends apps. What is asked of one app happens in order, and never waits for another. */
export class OpenApps {
  readonly changed = new Signal()
  readonly requested = new Signal<AppRequest>()
  readonly #services: Services
  readonly #storage: Storage
  readonly #apps = new Map<string, Instance>()
  readonly #turns = new Map<string, Turns>()

  constructor(services: Services, storage: Storage) {
    this.#services = services
    this.#storage = storage
  }

  get all(): Instance[] {
    return [...this.#apps.values()]
  }

  get(ref: AppRef): Instance | undefined {
    return this.#apps.get(keyOf(ref))
  }

  preferencesOf(app: Instance): WebPreferences {
    return preferencesFor(app.partition, join(this.#services.paths.preloads, 'webxdc.cjs'))
  }

  /** Takes charge of any new web contents in an app's partition, before they load anything. */
  claim(contents: WebContents): void {
    const app = this.all.find(({ partition }) => session.fromPartition(partition) === contents.session)
    if (app) adopt(app, contents, () => this.#inBackground(this.close(app.message)))
  }

  open(message: AppMessage, href: string | null): Promise<void> {
    return this.#inTurn(message, async () => {
      const app = this.get(message) ?? (await this.#start(message))
      if (href) app.url = resolveHref(app.root, href)
      if (app.hasFailed) return this.#rerun(app, 'panel')
      // It fails only when the page goes elsewhere first.
      if (href) app.contents?.loadURL(app.url).catch(() => {})
      this.changed.emit()
      if (app.window?.isMinimized()) app.window.restore()
      if (app.window) app.window.focus()
      else app.request({ kind: 'show', app: app.summary })
    })
  }

  /** Gives the app a new page, at the address that it had reached. Web contents cannot change windows. */
  move(ref: AppRef, place: 'panel' | 'window'): Promise<void> {
    return this.#withApp(ref, (app) => this.#rerun(app, place))
  }

  restart(ref: AppRef): Promise<void> {
    return this.#withApp(ref, (app) => {
      app.url = resolveHref(app.root, null)
      return this.#rerun(app, app.summary.place)
    })
  }

  close(ref: AppRef): Promise<void> {
    return this.#withApp(ref, async (app) => {
      await unload(app)
      this.#apps.delete(keyOf(ref))
      app.archive.close()
      session.fromPartition(app.partition).flushStorageData()
      this.changed.emit()
      await app.outgoing.done
    })
  }

  async #start(message: AppMessage): Promise<Instance> {
    await this.#storage.prepare(message, () => this.#siteOf(message))
    const app = new Instance(this.#services, await load(this.#services, message))
    app.changed.on(() => this.changed.emit())
    app.requested.on((request) => this.requested.emit(request))
    this.#apps.set(keyOf(message), app)
    return app
  }

  #siteOf(ref: AppRef): Site | undefined {
    const app = this.get(ref)
    const apiScript = join(this.#services.paths.preloads, 'webxdc-api.js')
    return app && { root: app.root, archive: app.archive, apiScript, onDamage: (error) => app.fail(error) }
  }

  async #rerun(app: Instance, place: 'panel' | 'window'): Promise<void> {
    await unload(app)
    if (place === 'window')
      app.window = openWindow(app, this.preferencesOf(app), {
        toPanel: () => this.#inBackground(this.move(app.message, 'panel')),
        restart: () => this.#inBackground(this.restart(app.message)),
        close: () => this.#inBackground(this.close(app.message)),
      })
    app.beginRun()
    if (place === 'panel') app.request({ kind: 'show', app: app.summary })
  }

  #withApp(ref: AppRef, task: (app: Instance) => Promise<void>): Promise<void> {
    return this.#inTurn(ref, async () => {
      const app = this.get(ref)
      if (app) await task(app)
    })
  }

  #inTurn(ref: AppRef, task: () => Promise<void>): Promise<void> {
    const turns = this.#turns.get(keyOf(ref)) ?? new Turns(Infinity)
    this.#turns.set(keyOf(ref), turns)
    return turns.take(task)
  }

  #inBackground(task: Promise<void>): void {
    task.catch(this.#services.problems.report)
  }
}
