import { t } from '@estuary/shared/i18n'
import { Copy, Download, ExternalLink } from 'lucide-react'
import { invoke } from '../../core/bridge.ts'
import type { Action } from '../../ui/menu.tsx'
import { toast } from '../../ui/toasts.tsx'

/** The page may show a picture but not read it, so Chromium is told where on screen it is. */
export function copyImageAction(image: HTMLImageElement): Action {
  async function run() {
    image.scrollIntoView({ block: 'nearest' })
    const { x, y, width, height } = image.getBoundingClientRect()
    await invoke('files.copyImageAt', { x: x + width / 2, y: y + height / 2 })
    toast(t('common.copied'))
  }
  return { label: t('files.copyImage'), icon: Copy, run }
}

export function fileActions(accountId: number, messageId: number): { open: Action; save: Action } {
  async function save() {
    const path = await invoke('files.saveAttachment', { accountId, messageId })
    if (path) toast(t('files.saved', { path }))
  }
  return {
    open: {
      label: t('files.open'),
      icon: ExternalLink,
      run: () => invoke('files.openAttachment', { accountId, messageId }),
    },
    save: { label: t('files.saveAs'), icon: Download, run: save },
  }
}
