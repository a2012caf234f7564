import { t } from '@estuary/shared/i18n'
import type { SecondDeviceLink } from '@estuary/shared/links'
import { invoke } from '../../core/bridge.ts'
import { showDialog } from '../../ui/dialogs.tsx'
import { ExportDialog, RestoreDialog } from './BackupDialogs.tsx'
import { OfferDialog } from './OfferDialog.tsx'
import { ReceiveDialog } from './ReceiveDialog.tsx'

/** Shows the code with which another device copies this profile. */
export const addSecondDevice = (accountId: number) =>
  showDialog((close) => <OfferDialog accountId={accountId} close={close} />)

export const confirmSecondDevice = (link: SecondDeviceLink) =>
  showDialog((close) => <ReceiveDialog link={link} close={close} />)

export const exportBackup = (accountId: number) =>
  showDialog((close) => <ExportDialog accountId={accountId} close={close} />)

export async function restoreBackup(): Promise<void> {
  const path = await invoke('files.choose', {
    kind: 'file',
    title: t('transfer.backupFile'),
    extensions: ['tar'],
  })
  if (path) await showDialog((close) => <RestoreDialog path={path} close={close} />)
}
