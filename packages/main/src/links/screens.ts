import { setTimeout as sleep } from 'node:timers/promises'
import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { type BrowserWindow, desktopCapturer, screen, systemPreferences } from 'electron'

/** No event says when the desktop has finished fading a window out. */
const FADE_MS = 350

/** A PNG of each screen at its full resolution. The window steps aside, since it may cover the code. */
export async function captureScreens(window: BrowserWindow): Promise<Uint8Array<ArrayBuffer>[]> {
  if (process.platform === 'darwin' && systemPreferences.getMediaAccessStatus('screen') === 'denied')
    throw new UserError(t('scanner.screenDenied'))
  const largest = (side: 'width' | 'height') =>
    Math.ceil(Math.max(...screen.getAllDisplays().map(({ size, scaleFactor }) => size[side] * scaleFactor)))
  const thumbnailSize = { width: largest('width'), height: largest('height') }

  window.hide()
  try {
    await sleep(FADE_MS)
    const sources = await desktopCapturer.getSources({ types: ['screen'], thumbnailSize })
    const images = sources.map(({ thumbnail }) => thumbnail).filter((image) => !image.isEmpty())
    if (images.length === 0) throw new UserError(t('scanner.screenDenied'))
    return images.map((image) => new Uint8Array(image.toPNG()))
  } finally {
    window.show()
  }
}
