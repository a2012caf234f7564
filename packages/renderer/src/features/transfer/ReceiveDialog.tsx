import { t } from '@estuary/shared/i18n'
import type { SecondDeviceLink } from '@estuary/shared/links'
import { rpc } from '../../core/client.ts'
import { useElapsed } from '../../lib/use-elapsed.ts'
import { Note } from '../../ui/feedback.tsx'
import { toast } from '../../ui/toasts.tsx'
import { runInCore, setUpNewProfile, TaskDialog, useTask } from '../setup/index.ts'
import { explainAs } from './explain.ts'

/** The core gives up only after a minute, so the likely causes are named well before. */
const STALLED_MS = 6000
/** From here on the core opens the database, which takes its time and needs no network. */
const ALL_ARRIVED = 0.99

export function ReceiveDialog({ link, close }: { link: SecondDeviceLink; close: () => void }) {
  const task = useTask(async (running) => {
    await setUpNewProfile(running, (accountId) =>
      runInCore(running, accountId, 'ImexProgress', () => rpc.getBackup(accountId, link.text)),
    ).catch(explainAs('transfer.receiveFailed'))
    toast(t('transfer.received'))
    close()
  })
  const progress = task.state.kind === 'running' ? task.state.progress : undefined
  const isStalled = useElapsed(STALLED_MS, task.state) && task.running && (progress ?? 0) < ALL_ARRIVED

  return (
    <TaskDialog
      title={t('transfer.receiveTitle')}
      action={t('transfer.receive')}
      runningLabel={t(progress === undefined ? 'transfer.looking' : 'transfer.copying')}
      task={task}
      close={close}
    >
      <p>{t('transfer.receiveBody')}</p>
      {isStalled && <Note tone="warning">{t('transfer.stalled')}</Note>}
    </TaskDialog>
  )
}
