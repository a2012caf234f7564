import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { useState } from 'react'
import { enqueueLink } from '../../core/link-queue.ts'
import { Button } from '../../ui/Button.tsx'
import { TextField } from '../../ui/fields.tsx'
import { type Task, TaskStatus, useTask } from '../setup/index.ts'
import { ProxyNote } from './ProxyNote.tsx'
import { createProfile, DEFAULT_RELAY, relayLink } from './sign-up.ts'

/** The state of the one-click sign-up, kept apart so that a dialog can cancel it when it closes. */
export function useSignUp(onDone?: () => void) {
  const [name, setName] = useState('')
  const [relay, setRelay] = useState(DEFAULT_RELAY)
  const task = useTask(async (running: Task) => {
    const link = relayLink(relay)
    // A login has hosts and warnings to show first.
    if (link.kind === 'login') enqueueLink(link)
    else if (name.trim()) await createProfile(running, link, { displayname: name.trim() })
    else throw new UserError(t('signup.nameMissing'))
    onDone?.()
  })
  return { name, setName, relay, setRelay, task }
}

export function SignUpForm({ name, setName, relay, setRelay, task }: ReturnType<typeof useSignUp>) {
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault()
        task.start()
      }}
    >
      <TextField
        label={t('signup.name')}
        value={name}
        onChange={setName}
        readOnly={task.running}
        autoFocus
        data-autofocus
        data-passes-links
      />
      <TextField
        label={t('signup.relay')}
        hint={t('signup.relayHint')}
        value={relay}
        onChange={setRelay}
        readOnly={task.running}
        dir="ltr"
        spellCheck={false}
      />
      <ProxyNote />
      <TaskStatus task={task} label={t('signup.creating')} />
      {task.running ? (
        <Button key="cancel" onClick={task.cancel}>
          {t('common.cancel')}
        </Button>
      ) : (
        <Button key="create" type="submit" variant="primary">
          {t('signup.create')}
        </Button>
      )}
    </form>
  )
}
