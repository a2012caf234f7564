import { app, type BrowserWindow } from 'electron'
import type { Services } from '../app/services.ts'
import type { TrayIcon } from './tray.ts'

/** Decides what closing the window and `--minimized` do. The window is only ever hidden while the tray or the dock leads back to it. */
export function setUpPresence({ window, settings, lifecycle }: Services, tray: TrayIcon): void {
  const hasDock = process.platform === 'darwin'

  async function hasWayBack(): Promise<boolean> {
    await tray.refresh()
    return hasDock || tray.isShown
  }

  async function startOutOfSight(created: BrowserWindow): Promise<void> {
    if ((await hasWayBack()) || created.isDestroyed() || created.isVisible()) return
    created.showInactive()
    created.minimize()
  }

  async function closeToTray(closed: BrowserWindow): Promise<void> {
    // macOS leaves an empty black screen behind a window that hides in full screen.
    if (hasDock && closed.isFullScreen()) app.hide()
    else closed.hide()
    // The tray may have gone since the icon was made.
    if (!(await hasWayBack())) app.quit()
  }

  window.created.on((created) => {
    if (window.startsHidden) void startOutOfSight(created)
    created.on('close', (event) => {
      if (lifecycle.quitting) return
      // Quitting comes first, because apps in the panel would go with the window before they could save.
      event.preventDefault()
      if (hasDock || (tray.isShown && settings.current.closeToTray)) void closeToTray(created)
      else app.quit()
    })
    // Windows of webxdc apps must not keep the app running without its own.
    created.on('closed', () => lifecycle.quitting || app.quit())
  })
  app.on('activate', () => app.isReady() && window.current && window.open())
}
