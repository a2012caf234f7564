import { join } from 'node:path'
import type { Signal } from '@estuary/shared/core'
import { t } from '@estuary/shared/i18n'
import { app, Menu, nativeImage, Tray } from 'electron'
import type { Services } from '../app/services.ts'
import { desktopHasTray } from './session-bus.ts'
import { watchSetting } from './watch-setting.ts'

/** At login, the desktop's panel can come up after the app. */
const SECOND_LOOK_MS = 20_000
const MAC_ICON_SIZE = 18

/** The icon in the tray. It exists while the setting asks for it and the desktop has a place for it. */
export class TrayIcon {
  readonly #services: Services
  #tray: Tray | undefined
  #unread = 0

  constructor(services: Services, languageChanged: Signal) {
    this.#services = services
    languageChanged.on(() => this.#draw())
  }

  get isShown(): boolean {
    return this.#tray !== undefined
  }

  async start(): Promise<void> {
    watchSetting(this.#services.settings, 'tray', () => void this.refresh())
    if (!(await this.refresh())) setTimeout(() => void this.refresh(), SECOND_LOOK_MS)
  }

  /** Adds or removes the icon as needed. Resolves to whether the desktop has a tray. */
  async refresh(): Promise<boolean> {
    const hasTray = await desktopHasTray()
    if (!hasTray || !this.#services.settings.current.tray) {
      this.#tray?.destroy()
      this.#tray = undefined
    } else if (!this.#tray) {
      this.#tray = new Tray(this.#image())
      // On macOS a click opens the menu.
      if (process.platform !== 'darwin') this.#tray.on('click', () => this.#services.window.open())
      this.#draw()
    }
    return hasTray
  }

  showUnread(count: number): void {
    if (count === this.#unread) return
    this.#unread = count
    this.#draw()
  }

  #image(): Electron.NativeImage {
    const name = this.#unread > 0 ? 'tray-unread.png' : 'tray.png'
    const image = nativeImage.createFromPath(join(this.#services.paths.static, 'icons', name))
    return process.platform === 'darwin' ? image.resize({ height: MAC_ICON_SIZE }) : image
  }

  #draw(): void {
    if (!this.#tray) return
    const { window } = this.#services
    const count = this.#unread
    this.#tray.setImage(this.#image())
    this.#tray.setToolTip(count > 0 ? `Estuary – ${t('desktop.unread', { count })}` : 'Estuary')
    this.#tray.setContextMenu(
      Menu.buildFromTemplate([
        { label: t('menu.open'), click: () => window.open() },
        { type: 'separator' },
        { label: t('menu.quit'), click: () => app.quit() },
      ]),
    )
  }
}
