import { join } from 'node:path'
import { t } from '@estuary/shared/i18n'
import { BrowserWindow, Menu, type WebPreferences } from 'electron'
import { log } from '../log/log.ts'
import type { Instance } from './instance.ts'

interface Actions {
  toPanel: () => void
  restart: () => void
  close: () => void
}

function menuOf(actions: Actions): Menu {
  const submenu = [
    { label: t('webxdc.toPanel'), click: actions.toPanel },
    { label: t('webxdc.restart'), click: actions.restart },
    { label: t('webxdc.close'), accelerator: 'CommandOrControl+W', click: actions.close },
  ]
  return Menu.buildFromTemplate([{ label: t('webxdc.app'), submenu }])
}

export function openWindow(app: Instance, webPreferences: WebPreferences, actions: Actions): BrowserWindow {
  const window = new BrowserWindow({
    // The word comes first, so that no name makes the window pass for Estuary's own or another program's.
    title: `${t('webxdc.app')}: ${app.name}`,
    width: 480,
    height: 720,
    minWidth: 280,
    minHeight: 280,
    icon: join(app.services.paths.static, 'icons', 'icon.png'),
    webPreferences,
  })
  // macOS has no menu per window. There, an app that is closed and started again is back in the panel.
  if (process.platform !== 'darwin') {
    const setMenu = () => window.setMenu(menuOf(actions))
    setMenu()
    window.on('closed', app.services.menuSet.on(setMenu))
  }

  window.on('page-title-updated', (event) => event.preventDefault())
  // Chromium would wait for a page that hangs.
  window.on('close', (event) => {
    event.preventDefault()
    actions.close()
  })
  window.on('closed', () => app.window === window && actions.close())
  window.loadURL(app.url).catch((error: unknown) => log.warn('App not loaded', error))
  return window
}
