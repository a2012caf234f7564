import { t } from '@estuary/shared/i18n'
import { ShieldCheck } from 'lucide-react'
import { Dialog } from '../../ui/Dialog.tsx'
import { showDialog } from '../../ui/dialogs.tsx'
import type { Action } from '../../ui/menu.tsx'

export function encryptionInfoAction(load: () => Promise<string>): Action {
  const label = t('contact.encryption')
  async function run() {
    const text = await load()
    await showDialog((close) => (
      <Dialog title={label} onClose={close}>
        <pre className="prose" tabIndex={0}>
          {text}
        </pre>
      </Dialog>
    ))
  }
  return { label, icon: ShieldCheck, run }
}
