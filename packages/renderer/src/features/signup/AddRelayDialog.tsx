import { t } from '@estuary/shared/i18n'
import { useState } from 'react'
import { enqueueLink } from '../../core/link-queue.ts'
import { TextField } from '../../ui/fields.tsx'
import { TaskDialog, useTask } from '../setup/index.ts'
import { addRelayTo, relayLink } from './sign-up.ts'

export function AddRelayDialog({ accountId, close }: { accountId: number; close: () => void }) {
  const [relay, setRelay] = useState('')
  const task = useTask(async (running) => {
    const link = relayLink(relay)
    if (link.kind === 'login') enqueueLink(link)
    else await addRelayTo(running, accountId, link)
    close()
  })
  return (
    <TaskDialog
      title={t('signup.addRelay')}
      action={t('signup.addRelay')}
      runningLabel={t('signup.connecting')}
      task={task}
      close={close}
    >
      <p>{t('signup.addRelayBody')}</p>
      <TextField
        label={t('signup.relay')}
        hint={t('signup.relayOrLink')}
        value={relay}
        onChange={setRelay}
        dir="ltr"
        data-autofocus
      />
    </TaskDialog>
  )
}
