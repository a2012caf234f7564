import { APP_ORIGIN, CONTENT_SCHEME } from '@estuary/shared/files'
import { app, session } from 'electron'
import type { Services } from '../app/services.ts'

/** `media` is the camera for QR codes and the microphone for voice messages. */
const APP_PERMISSIONS = new Set(['media', 'fullscreen', 'clipboard-read', 'clipboard-sanitized-write'])

const mayUse = (permission: string, url = '') =>
  APP_PERMISSIONS.has(permission) && `${url}/`.startsWith(`${APP_ORIGIN}/`)

export function setUpSecurity({ window, ipc }: Services): void {
  // All traffic goes through the core, and so through the user's proxy. Without names, not even a DNS prefetch leaks.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ^NOTFOUND')

  // No page, whoever made it, opens a window.
  app.on('web-contents-created', (_event, contents) =>
    contents.setWindowOpenHandler(() => ({ action: 'deny' })),
  )

  window.created.on(({ webContents }) => {
    // WebRTC's UDP ignores the content policy, the request filter and the resolver rule.
    webContents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp')
    // A dropped file or a link must not replace the app with a page that inherits its bridge.
    webContents.on('will-frame-navigate', (event) => {
      const allowed = event.isMainFrame ? `${APP_ORIGIN}/` : `${CONTENT_SCHEME}://mail/`
      if (!event.url.startsWith(allowed)) event.preventDefault()
    })
    webContents.setWindowOpenHandler(({ url }) => {
      ipc.emit('app.linkClicked', url)
      return { action: 'deny' }
    })
  })

  void app.whenReady().then(() => {
    const { defaultSession } = session
    defaultSession.webRequest.onBeforeRequest(
      { urls: ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*'] },
      (_details, answer) => answer({ cancel: true }),
    )
    defaultSession.setPermissionRequestHandler((_contents, permission, answer, details) =>
      answer(mayUse(permission, details.requestingUrl)),
    )
    defaultSession.setPermissionCheckHandler((_contents, permission, origin) => mayUse(permission, origin))
    defaultSession.on('will-download', (event) => event.preventDefault())
  })
}
