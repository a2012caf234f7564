import { once } from 'node:events'
import { type AddressInfo, createServer } from 'node:net'
import { type Session, session, type WebContents, type WebPreferences } from 'electron'
import { serve, type Site } from './serve.ts'
import { isLocalContent } from './urls.ts'

const PERMISSIONS = new Set(['fullscreen', 'pointerLock'])

/** Everything about an app's web contents, in the panel and in a window alike. */
export function preferencesFor(partition: string, preload: string): WebPreferences {
  return {
    partition,
    preload,
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    nodeIntegrationInSubFrames: false,
    nodeIntegrationInWorker: false,
    webSecurity: true,
    webviewTag: false,
    plugins: false,
    devTools: false,
    disableDialogs: true,
    navigateOnDragDrop: false,
    spellcheck: false,
    // Apps expect a white page, and a webview would show the theme's colour through it.
    transparent: false,
  }
}

let deadEnd: Promise<number> | undefined

/** The port of a proxy that hangs up on everyone. It is held open so that no other program can take it. */
function deadEndPort(): Promise<number> {
  return (deadEnd ??= (async () => {
    const server = createServer((socket) => socket.destroy()).unref()
    await once(server.listen(0, '127.0.0.1'), 'listening')
    return (server.address() as AddressInfo).port
  })())
}

/** Cuts a partition off from everything but one app's files. Call it once, before anything loads there. */
export async function lockSession(
  partition: string,
  root: string,
  site: () => Site | undefined,
): Promise<Session> {
  const locked = session.fromPartition(partition, { cache: false })
  // WebRTC ignores the content policy and request filters, but takes its TCP through the proxy.
  // Without the second rule, Chromium would reach this computer's own services directly.
  await locked.setProxy({
    proxyRules: `socks5://127.0.0.1:${await deadEndPort()}`,
    proxyBypassRules: '<-loopback>',
  })
  locked.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !url.startsWith(root) && !isLocalContent(url) }),
  )
  locked.setPermissionRequestHandler((_contents, permission, answer) => answer(PERMISSIONS.has(permission)))
  locked.setPermissionCheckHandler((_contents, permission) => PERMISSIONS.has(permission))
  // Chromium would fetch dictionaries from the web.
  locked.setSpellCheckerEnabled(false)
  locked.setSpellCheckerLanguages([])
  locked.on('will-download', (event) => event.preventDefault())
  locked.protocol.handle('webxdc', (request) => serve(site(), request))
  return locked
}

/** Keeps a page on its origin. `onLink` gets the addresses that it tried to go to instead. */
export function lockContents(contents: WebContents, root: string, onLink: (url: string) => void): void {
  // The other half of WebRTC: UDP, which no proxy carries.
  contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp')
  const offer = (url: string) => !url.startsWith('webxdc:') && !isLocalContent(url) && onLink(url)

  contents.on('will-frame-navigate', (event) => {
    if (event.url.startsWith(root) || (!event.isMainFrame && isLocalContent(event.url))) return
    event.preventDefault()
    offer(event.url)
  })
  contents.setWindowOpenHandler(({ url }) => {
    offer(url)
    return { action: 'deny' }
  })
  // Here, preventing the default lets the page unload against its will.
  contents.on('will-prevent-unload', (event) => event.preventDefault())
  // Stops `moveTo` and `resizeTo` from laying the app's window over another.
  contents.on('content-bounds-updated', (event) => event.preventDefault())
  contents.on('select-bluetooth-device', (event, _devices, choose) => {
    event.preventDefault()
    choose('')
  })
}
