import { join } from 'node:path'
import { type BrowserWindow, type Rectangle, screen } from 'electron'
import * as v from 'valibot'
import type { Services } from '../app/services.ts'
import { log } from '../log/log.ts'
import { JsonFile } from '../storage/json-file.ts'
import { MIN_SIZE } from '../windows/main-window.ts'
import { fitOnScreen } from './bounds.ts'
import { watchSetting } from './watch-setting.ts'

const SAVE_PAUSE_MS = 500

const whole = v.pipe(v.number(), v.integer())
const size = v.pipe(whole, v.minValue(1))
const stateSchema = v.object({
  bounds: v.optional(v.object({ x: whole, y: whole, width: size, height: size })),
  maximized: v.optional(v.boolean(), false),
})

function fit(bounds: Rectangle): Rectangle {
  const displays = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()]
  return fitOnScreen(
    bounds,
    displays.map(({ workArea }) => workArea),
  )
}

/** Keeps the window's place, size and zoom from one start to the next. */
export function setUpWindowState({ window, paths, settings, lifecycle }: Services): void {
  const file = new JsonFile(join(paths.data, 'window.json'), stateSchema)
  // Losing the window's place is not worth a message.
  const note = (error: unknown) => log.warn('Window state', error)
  const saved = file.read(note)
  let saving: NodeJS.Timeout | undefined

  function save(): void {
    const { current } = window
    if (!saving || !current) return
    clearTimeout(saving)
    saving = undefined
    try {
      file.write({ bounds: current.getNormalBounds(), maximized: current.isMaximized() })
    } catch (error) {
      note(error)
    }
  }

  function saveSoon(): void {
    clearTimeout(saving)
    saving = setTimeout(save, SAVE_PAUSE_MS)
  }

  window.placement = () => (saved.bounds ? fit(saved.bounds) : {})
  window.created.on((created) => {
    // Maximizing would show a window that starts hidden.
    if (saved.maximized && window.startsHidden) created.once('focus', () => created.maximize())
    else if (saved.maximized) created.maximize()
    created.on('resize', saveSoon).on('move', saveSoon).on('close', save)
    screen.on('display-removed', () => {
      if (!created.isDestroyed() && !created.isMaximized()) created.setBounds(fit(created.getBounds()))
    })
    created.webContents.on('did-navigate', () => applyZoom(created, settings.current.zoom))
  })
  watchSetting(settings, 'zoom', (zoom) => window.current && applyZoom(window.current, zoom))
  lifecycle.onQuit(save)
}

/** The smallest width grows with the zoom, so that the page never gets less room than its narrowest layout needs. */
function applyZoom(window: BrowserWindow, zoom: number): void {
  if (window.webContents.getZoomFactor() !== zoom) window.webContents.setZoomFactor(zoom)
  const width = Math.round(MIN_SIZE.width * Math.max(1, zoom))
  if (window.getMinimumSize()[0] === width) return
  window.setMinimumSize(width, MIN_SIZE.height)
  if (window.getBounds().width < width) window.setBounds(fit({ ...window.getBounds(), width }))
}
