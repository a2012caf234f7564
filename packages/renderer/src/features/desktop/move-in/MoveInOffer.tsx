import { t } from '@estuary/shared/i18n'
import type { Installation } from '@estuary/shared/ipc'
import { FolderInput } from 'lucide-react'
import { invoke } from '../../../core/bridge.ts'
import { useQuery } from '../../../core/query.ts'
import { Button } from '../../../ui/Button.tsx'
import { showDialog } from '../../../ui/dialogs.tsx'
import styles from '../desktop.module.css'
import { MoveInDialog } from './MoveInDialog.tsx'

const open = (installation: Installation) =>
  void showDialog((close) => <MoveInDialog installation={installation} close={() => close()} />)

/** Shows nothing unless Delta Chat Desktop has profiles on this computer. */
export function MoveInOffer() {
  const { value: installations = [] } = useQuery([], () => invoke('moveIn.find'))
  return installations.map((installation) => (
    <div key={installation.folder} className={styles.offer}>
      <p>{t('moveIn.found', { count: installation.profileCount })}</p>
      {installations.length > 1 && <p className="muted prose">{installation.folder}</p>}
      <Button icon={FolderInput} onClick={() => open(installation)}>
        {t('moveIn.offer')}
      </Button>
    </div>
  ))
}
