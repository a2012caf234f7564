import type { T } from '@deltachat/jsonrpc-client'
import { t } from '@estuary/shared/i18n'
import { useState } from 'react'
import { Switch, TextField } from '../../ui/fields.tsx'
import { EMPTY_LOGIN, LoginFields, TaskDialog, useTask } from '../setup/index.ts'
import { toEntered, toForm } from './entered-login.ts'
import { ProxyNote } from './ProxyNote.tsx'
import { addRelayTo, createProfile } from './sign-up.ts'

function useLoginForm(existing?: T.EnteredLoginParam) {
  const [form, setForm] = useState(existing ? toForm(existing) : EMPTY_LOGIN)
  const [folder, setFolder] = useState(existing?.imapFolder ?? '')
  const fields = (
    <LoginFields value={form} onChange={setForm} isEdit={existing !== undefined}>
      <TextField label={t('signup.imapFolder')} placeholder="INBOX" value={folder} onChange={setFolder} />
    </LoginFields>
  )
  return { fields, read: () => ({ kind: 'form', entered: toEntered(form, folder) }) as const }
}

/** Logs in to an ordinary mail account. */
export function MailLoginDialog({ close }: { close: () => void }) {
  const [name, setName] = useState('')
  const [plainMail, setPlainMail] = useState(false)
  const login = useLoginForm()
  const task = useTask(async (running) => {
    await createProfile(running, login.read(), {
      displayname: name.trim(),
      force_encryption: plainMail ? '0' : '1',
    })
    close()
  })
  return (
    <TaskDialog
      title={t('signup.mailLogin')}
      action={t('signup.logIn')}
      runningLabel={t('signup.connecting')}
      task={task}
      close={close}
    >
      <TextField label={t('signup.name')} value={name} onChange={setName} data-autofocus />
      {login.fields}
      <Switch
        label={t('settings.plainMail')}
        hint={t('signup.plainMailHint')}
        value={plainMail}
        onChange={setPlainMail}
      />
      <ProxyNote />
    </TaskDialog>
  )
}

/** The core keeps the old settings unless the new ones work. */
export function EditRelayDialog({
  accountId,
  relay,
  close,
}: {
  accountId: number
  relay: T.EnteredLoginParam
  close: () => void
}) {
  const login = useLoginForm(relay)
  const task = useTask(async (running) => {
    await addRelayTo(running, accountId, login.read())
    close()
  })
  return (
    <TaskDialog
      title={t('signup.editRelay')}
      action={t('common.save')}
      runningLabel={t('signup.connecting')}
      task={task}
      close={close}
    >
      {login.fields}
    </TaskDialog>
  )
}
