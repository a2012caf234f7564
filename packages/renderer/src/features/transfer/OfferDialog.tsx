import { t } from '@estuary/shared/i18n'
import { useState } from 'react'
import { rpc } from '../../core/client.ts'
import { Button } from '../../ui/Button.tsx'
import { Dialog } from '../../ui/Dialog.tsx'
import { Note } from '../../ui/feedback.tsx'
import { toast } from '../../ui/toasts.tsx'
import { ShareCode } from '../invite/index.ts'
import { runInCore, TaskDialog, useTask } from '../setup/index.ts'
import { explainAs } from './explain.ts'

export function OfferDialog({ accountId, close }: { accountId: number; close: () => void }) {
  const [code, setCode] = useState<string>()
  const task = useTask(async (running) => {
    setCode(undefined)
    const offered = runInCore(running, accountId, 'ImexProgress', () => rpc.provideBackup(accountId))
    // If there is no code, the offer itself fails and says why.
    rpc.getBackupQr(accountId).then(
      // An offer that was cancelled before it began could not be stopped then.
      (text) => (running.signal.aborted ? rpc.stopOngoingProcess(accountId) : setCode(text)),
      () => {},
    )
    await offered.catch(explainAs('transfer.offerFailed'))
    toast(t('transfer.offered'))
    close()
  })
  function leave() {
    task.cancel()
    close()
  }

  const isWaiting = task.state.kind === 'running' && task.state.progress === undefined
  if (code && isWaiting) {
    return (
      <Dialog
        title={t('transfer.offerTitle')}
        onClose={leave}
        actions={<Button onClick={leave}>{t('common.cancel')}</Button>}
      >
        <ShareCode text={code} copyLabel={t('transfer.copyCode')}>
          <p>{t('transfer.offerSteps')}</p>
          <p className="muted">{t('transfer.offerNetwork')}</p>
        </ShareCode>
      </Dialog>
    )
  }
  return (
    <TaskDialog
      title={t('transfer.offerTitle')}
      action={t('transfer.showCode')}
      runningLabel={t(code ? 'transfer.copying' : 'transfer.preparing')}
      task={task}
      close={close}
    >
      <p>{t('transfer.offerBody')}</p>
      <Note tone="warning">{t('transfer.offerWarning')}</Note>
    </TaskDialog>
  )
}
