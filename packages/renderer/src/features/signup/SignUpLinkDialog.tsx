import { t } from '@estuary/shared/i18n'
import type { AccountLink, LoginLink, MailServer } from '@estuary/shared/links'
import { useState } from 'react'
import { useProfiles } from '../../core/profiles.ts'
import { Note } from '../../ui/feedback.tsx'
import { TextField } from '../../ui/fields.tsx'
import { Facts, LoginWarnings, ProfileChoice, TaskDialog, useTask } from '../setup/index.ts'
import { ProxyNote } from './ProxyNote.tsx'
import { addRelayTo, createProfile } from './sign-up.ts'

const NEW_PROFILE = 0

/** Confirms a `dclogin:` or `dcaccount:` link, for a new profile or as another relay of one that exists. */
export function SignUpLinkDialog({ link, close }: { link: LoginLink | AccountLink; close: () => void }) {
  const address = link.kind === 'login' ? link.login.address.toLowerCase() : undefined
  const [owner] = useState(() => useProfiles.getState().profiles?.find(({ addr }) => addr === address))
  const [target, setTarget] = useState(owner?.id ?? NEW_PROFILE)
  // Beside a chat, the field must not catch the end of a message and its Enter.
  const isFirst = useProfiles(({ profiles }) => !profiles?.length)
  const [name, setName] = useState('')
  const task = useTask(async (running) => {
    if (target === NEW_PROFILE) await createProfile(running, link, { displayname: name.trim() })
    else await addRelayTo(running, target, link)
    close()
  })
  const action =
    target === NEW_PROFILE ? 'signup.create' : target === owner?.id ? 'signup.updateLogin' : 'signup.addRelay'

  return (
    <TaskDialog
      title={link.kind === 'login' ? t('signup.loginTitle') : t('signup.accountTitle', { host: link.host })}
      action={t(action)}
      runningLabel={t('signup.connecting')}
      task={task}
      close={close}
    >
      {link.kind === 'login' ? (
        <LoginFacts link={link} />
      ) : (
        <p className="prose">{t('signup.accountBody', { host: link.host })}</p>
      )}
      {owner && <Note>{t('signup.alreadyYours')}</Note>}
      <ProfileChoice
        label={t('signup.useFor')}
        newLabel={t('signup.newProfile')}
        describe={(profile) => t('signup.anotherRelay', { name: profile })}
        value={target}
        onChange={setTarget}
      />
      {target === NEW_PROFILE && (
        <>
          <TextField
            label={t('signup.name')}
            value={name}
            onChange={setName}
            data-autofocus={isFirst || undefined}
          />
          <ProxyNote />
        </>
      )}
    </TaskDialog>
  )
}

function LoginFacts({ link: { login, warnings } }: { link: LoginLink }) {
  const describe = ({ host, port, security, user }: MailServer) =>
    [
      (host ?? t('signup.foundByDomain')) + (port ? `:${port}` : ''),
      security && security !== 'automatic' && t(`signup.security_${security}`),
      user && t('signup.asUser', { user }),
    ]
      .filter(Boolean)
      .join(' · ')
  return (
    <>
      <Facts
        rows={[
          [t('signup.address'), login.address],
          [t('signup.imap'), describe(login.imap)],
          [t('signup.smtp'), describe(login.smtp)],
        ]}
      />
      <LoginWarnings warnings={warnings} />
    </>
  )
}
