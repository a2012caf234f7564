import { fromProblem, type Problem } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import type { Installation, MoveInResult } from '@estuary/shared/ipc'
import { useEffect, useState } from 'react'
import { invoke, listen } from '../../../core/bridge.ts'
import { refreshProfiles } from '../../../core/profiles.ts'
import { useAction } from '../../../lib/use-action.ts'
import { Button } from '../../../ui/Button.tsx'
import { Dialog } from '../../../ui/Dialog.tsx'
import { showDialog } from '../../../ui/dialogs.tsx'
import { ErrorNote, Note, ProgressBar } from '../../../ui/feedback.tsx'
import { attempt, toast } from '../../../ui/toasts.tsx'

function Skipped({ skipped }: { skipped: Problem[] }) {
  return (
    <>
      <p>{t('moveIn.skipped', { count: skipped.length })}</p>
      {skipped.map((problem) => (
        <ErrorNote key={problem.message} error={fromProblem(problem)} />
      ))}
    </>
  )
}

function report({ copied, skipped }: MoveInResult): void {
  const done = t('moveIn.done', { count: copied })
  if (skipped.length === 0) return toast(done)
  void showDialog((close) => (
    <Dialog title={done} onClose={() => close()}>
      <Skipped skipped={skipped} />
    </Dialog>
  ))
}

export function MoveInDialog({ installation, close }: { installation: Installation; close: () => void }) {
  const [share, setShare] = useState(0)
  useEffect(() => listen('moveIn.progress', setShare), [])

  const copy = useAction(async () => {
    setShare(0)
    const result = await invoke('moveIn.copy', installation.folder)
    if (!result) return
    await refreshProfiles()
    close()
    report(result)
  })
  const cancel = () => attempt(() => invoke('moveIn.cancel').then(close))

  return (
    <Dialog
      title={t('moveIn.title')}
      onClose={cancel}
      onSubmit={copy.run}
      actions={
        <>
          <Button onClick={cancel}>{t('common.cancel')}</Button>
          <Button type="submit" variant="primary" aria-disabled={copy.busy} data-autofocus>
            {copy.busy ? t('moveIn.copying') : copy.error ? t('common.retry') : t('moveIn.start')}
          </Button>
        </>
      }
    >
      <p>{t('moveIn.body')}</p>
      <p className="muted prose">{installation.folder}</p>
      <Note tone="warning">{t('moveIn.twoDevices')}</Note>
      {copy.busy && <ProgressBar label={t('moveIn.copying')} value={share < 1 ? share : undefined} />}
      <ErrorNote error={copy.error} fallback={t('moveIn.failed')} />
    </Dialog>
  )
}
