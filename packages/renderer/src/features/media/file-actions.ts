import { t } from '@estuary/shared/i18n'
import { Download, ExternalLink } from 'lucide-react'
import { invoke } from '../../core/bridge.ts'
import type { Action } from '../../ui/menu.tsx'
import { toast } from '../../ui/toasts.tsx'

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
