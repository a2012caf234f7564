import { join } from 'node:path'
import { t } from '@estuary/shared/i18n'
import { app, nativeImage } from 'electron'
import type { Services } from '../app/services.ts'

/** Puts the count on the dock or launcher icon. The Windows taskbar takes a picture instead. */
export function showBadge({ window, paths }: Services, count: number): void {
  if (process.platform !== 'win32') return void app.setBadgeCount(count)
  const mark = count > 0 ? nativeImage.createFromPath(join(paths.static, 'icons', 'tray-unread.png')) : null
  window.current?.setOverlayIcon(mark, t('desktop.unread', { count }))
}
