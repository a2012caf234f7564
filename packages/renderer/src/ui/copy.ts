import { t } from '@estuary/shared/i18n'
import { toast } from './toasts.tsx'

export async function copyText(text: string): Promise<void> {
  await navigator.clipboard.writeText(text)
  toast(t('common.copied'))
}
