import { setTimeout as sleep } from 'node:timers/promises'
import { LIMITS } from '@estuary/shared/limits'
import type { WebContents } from 'electron'
import { PAGE_CHANNELS } from './contract.ts'
import type { Instance } from './instance.ts'
import { hostCommandFor } from './keys.ts'
import { answerCalls } from './page-calls.ts'
import { lockContents } from './sandbox.ts'
import { BLANK_PAGE } from './serve.ts'

/** How long a page gets to save its work before its process is ended. */
const UNLOAD_PATIENCE_MS = 2500
const USER_ACTIONS = new Set(['mouseDown', 'rawKeyDown', 'keyDown', 'touchStart'])

/** Makes new web contents the app's page. `close` closes the app. */
export function adopt(app: Instance, contents: WebContents, close: () => void): void {
  app.contents = contents
  const isCurrent = () => app.contents === contents
  lockContents(contents, app.root, (url) => {
    if (url.length <= LIMITS.linkBytes && app.mayInterrupt())
      app.request({ kind: 'link', name: app.name, url })
  })
  answerCalls(contents, app)

  contents.on('input-event', (_event, { type }) => USER_ACTIONS.has(type) && app.noteUserAction())
  contents.ipc.on(PAGE_CHANNELS.clicked, () => app.noteUserAction())
  // Seen before the page sees it, so that an app which keeps the focus to itself can still be left.
  contents.on('before-input-event', (event, input) => {
    const command = input.type === 'keyDown' && hostCommandFor(input, process.platform)
    if (!command || (app.window && command !== 'close')) return
    event.preventDefault()
    if (command === 'close') close()
    else app.services.ipc.emit('desktop.command', command)
  })

  const remember = (url: string) => isCurrent() && url.startsWith(app.root) && (app.url = url)
  contents.on('did-navigate-in-page', (_event, url, isMainFrame) => isMainFrame && remember(url))
  contents.on('did-navigate', (_event, url) => {
    remember(url)
    app.realtime.want(false)
  })

  contents.on('unresponsive', () => isCurrent() && app.setHung(true))
  contents.on('responsive', () => isCurrent() && app.setHung(false))
  contents.on('render-process-gone', (_event, { reason }) => {
    if (!isCurrent()) return
    app.realtime.want(false)
    // Electron must finish with the event before the contents may be destroyed.
    setImmediate(() => isCurrent() && app.fail(reason))
  })
  contents.on('destroyed', () => {
    if (!isCurrent()) return
    app.contents = undefined
    app.realtime.want(false)
  })
}

/** Ends the app's page. It hears `visibilitychange` and `pagehide`, but cannot hold anything up. */
export async function unload(app: Instance): Promise<void> {
  const { contents } = app
  app.contents = undefined
  if (contents && !contents.isDestroyed() && !contents.isCrashed()) {
    const left = contents.loadURL(app.root + BLANK_PAGE).then(
      () => true,
      () => false,
    )
    const patience = app.summary.health.kind === 'hung' ? 0 : UNLOAD_PATIENCE_MS
    // Each app has a process of its own, so this ends nothing else.
    if (!(await Promise.race([left, sleep(patience, false)])) && !contents.isDestroyed())
      contents.forcefullyCrashRenderer()
  }
  app.realtime.want(false)
  const { window } = app
  app.window = undefined
  window?.destroy()
  // A webview goes with its element, but the page must end even if the main window never removes that.
  if (contents && !contents.isDestroyed()) contents.close()
}
