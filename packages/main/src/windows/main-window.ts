import { join } from 'node:path'
import { Signal } from '@estuary/shared/core'
import { APP_ORIGIN } from '@estuary/shared/files'
import { BrowserWindow, nativeTheme, type Rectangle } from 'electron'
import type { Paths } from '../app/paths.ts'
import { log } from '../log/log.ts'

const RELOAD_PAUSE_MS = 1000

export const MIN_SIZE = { width: 360, height: 400 }
export const HAS_SYSTEM_SPELL_CHECKER = process.platform !== 'linux'

/**
 * By default the heap may grow fourfold between collections, and the nodes of closed chats pile up. The
 * lower bounds keep a heap that is still small from being collected at every other chat switch.
 */
const HEAP_FLAGS = '--heap-growing-percent=15 --initial-old-space-size=16 --min-semi-space-size=4'

export class MainWindow {
  /** Fires before the page starts to load. */
  readonly created = new Signal<BrowserWindow>()
  /** Where a new window goes. */
  placement: () => Partial<Rectangle> = () => ({})
  /** Whether the window was made without being shown, as `--minimized` asks. */
  startsHidden = false
  readonly #paths: Paths
  #window: BrowserWindow | undefined

  constructor(paths: Paths) {
    this.#paths = paths
  }

  get current(): BrowserWindow | undefined {
    return this.#window?.isDestroyed() ? undefined : this.#window
  }

  /** Makes the window if there is none and, unless `hidden`, brings it to the front. Electron must be ready. */
  open({ hidden = false } = {}): BrowserWindow {
    const window = this.current
    if (!window) return this.#create(hidden)
    if (!hidden) {
      if (window.isMinimized()) window.restore()
      window.show()
      window.focus()
    }
    return window
  }

  #create(hidden: boolean): BrowserWindow {
    this.startsHidden = hidden
    const window = (this.#window = new BrowserWindow({
      title: 'Estuary',
      width: 1120,
      height: 760,
      ...this.placement(),
      minWidth: MIN_SIZE.width,
      minHeight: MIN_SIZE.height,
      show: !hidden,
      autoHideMenuBar: true,
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#171c21' : '#ffffff',
      // The small one: decoding the large icon would hold up the launch.
      icon: join(this.#paths.static, 'icons', 'tray.png'),
      webPreferences: {
        preload: join(this.#paths.preloads, HAS_SYSTEM_SPELL_CHECKER ? 'app.cjs' : 'app-linux.cjs'),
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
        webviewTag: true,
        spellcheck: HAS_SYSTEM_SPELL_CHECKER,
        v8CacheOptions: 'bypassHeatCheckAndEagerCompile',

        additionalArguments: [`--js-flags=${HEAP_FLAGS}`],
      },
    }))
    const load = () => {
      if (!window.isDestroyed())
        window
          .loadURL(`${APP_ORIGIN}/index.html`)
          .catch((error: unknown) => log.warn('Page not loaded', error))
    }

    let lastCrash = -Infinity
    window.webContents.on('render-process-gone', (_event, { reason }) => {
      log.error('The page ended', reason)
      // The pause keeps a page that dies on every load from using up the processor.
      setTimeout(load, performance.now() - lastCrash < RELOAD_PAUSE_MS ? RELOAD_PAUSE_MS : 0)
      lastCrash = performance.now()
    })
    this.created.emit(window)
    load()
    return window
  }
}
