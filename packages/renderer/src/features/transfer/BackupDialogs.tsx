import { t } from '@estuary/shared/i18n'
import { useState } from 'react'
import { invoke } from '../../core/bridge.ts'
import { rpc } from '../../core/client.ts'
import { Button } from '../../ui/Button.tsx'
import { Dialog } from '../../ui/Dialog.tsx'
import { Note } from '../../ui/feedback.tsx'
import { toast } from '../../ui/toasts.tsx'
import { Facts, runInCore, setUpNewProfile, TaskDialog, useTask } from '../setup/index.ts'
import { explainAs } from './explain.ts'

export function ExportDialog({ accountId, close }: { accountId: number; close: () => void }) {
  const [savedIn, setSavedIn] = useState<string>()
  const task = useTask(async (running) => {
    const folder = await invoke('files.choose', { kind: 'folder', title: t('transfer.exportWhere') })
    if (!folder) return
    const save = () => rpc.exportBackup(accountId, folder, null)
    await runInCore(running, accountId, 'ImexProgress', save).catch(explainAs('transfer.exportFailed'))
    setSavedIn(folder)
  })

  if (savedIn) {
    const done = (
      <Button variant="primary" data-autofocus onClick={close}>
        {t('transfer.done')}
      </Button>
    )
    return (
      <Dialog title={t('transfer.exported')} onClose={close} actions={done}>
        <Facts rows={[[t('transfer.folder'), savedIn]]} />
      </Dialog>
    )
  }
  return (
    <TaskDialog
      title={t('transfer.export')}
      action={t('transfer.chooseFolder')}
      runningLabel={t('transfer.exporting')}
      task={task}
      close={close}
    >
      <p>{t('transfer.exportBody')}</p>
      <Note tone="warning">{t('transfer.exportWarning')}</Note>
    </TaskDialog>
  )
}

export function RestoreDialog({ path, close }: { path: string; close: () => void }) {
  const task = useTask(async (running) => {
    await setUpNewProfile(running, (accountId) =>
      runInCore(running, accountId, 'ImexProgress', () => rpc.importBackup(accountId, path, null)),
    ).catch(explainAs('transfer.restoreFailed'))
    toast(t('transfer.restored'))
    close()
  })
  return (
    <TaskDialog
      title={t('transfer.restore')}
      action={t('transfer.restoreAction')}
      runningLabel={t('transfer.restoring')}
      task={task}
      close={close}
    >
      <p>{t('transfer.restoreBody')}</p>
      <Facts rows={[[t('transfer.backupFile'), path]]} />
    </TaskDialog>
  )
}
