import { t } from '@estuary/shared/i18n'
import { Archive, ArchiveRestore, MonitorSmartphone } from 'lucide-react'
import type * as Dialogs from './dialogs.tsx'
import { Button } from '../../ui/Button.tsx'
import { Section } from '../../ui/fields.tsx'
import { attempt } from '../../ui/toasts.tsx'

const open = (show: (dialogs: typeof Dialogs) => unknown) => () =>
  attempt(() => import('./dialogs.tsx').then(show))

export function TransferSettings({ accountId }: { accountId: number }) {
  return (
    <>
      <Section title={t('transfer.devices')}>
        <p className="muted">{t('transfer.offerBody')}</p>
        <div className="row">
          <Button
            icon={MonitorSmartphone}
            onClick={open(({ addSecondDevice }) => addSecondDevice(accountId))}
          >
            {t('transfer.offerTitle')}
          </Button>
        </div>
      </Section>
      <Section title={t('transfer.backup')}>
        <p className="muted">{t('transfer.exportBody')}</p>
        <div className="row">
          <Button icon={Archive} onClick={open(({ exportBackup }) => exportBackup(accountId))}>
            {t('transfer.export')}
          </Button>
          <Button icon={ArchiveRestore} onClick={open(({ restoreBackup }) => restoreBackup())}>
            {t('transfer.restore')}
          </Button>
        </div>
      </Section>
    </>
  )
}
