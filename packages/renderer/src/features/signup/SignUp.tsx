import { t } from '@estuary/shared/i18n'
import { Languages, X } from 'lucide-react'
import type { ReactNode } from 'react'
import icon from '../../../../../static/icons/icon.svg'
import { dequeueLink, needsProfile, useLinkQueue } from '../../core/link-queue.ts'
import { IconButton } from '../../ui/Button.tsx'
import { Note } from '../../ui/feedback.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { showDisplaySettings } from '../desktop/index.ts'
import { OtherWays } from './OtherWays.tsx'
import styles from './signup.module.css'
import { SignUpForm, useSignUp } from './SignUpForm.tsx'

/** The screen while there is no profile. */
export function SignUp({ extra }: { extra: ReactNode }) {
  const signUp = useSignUp()
  return (
    <div className={styles.welcome}>
      <div className={styles.card}>
        <hgroup>
          <img src={icon} alt="" width={56} height={56} />
          <h2>{t('signup.welcome')}</h2>
          <p className="muted">{t('signup.tagline')}</p>
        </hgroup>
        <WaitingLinks />
        {extra}
        <SignUpForm {...signUp} />
        <OtherWays disabled={signUp.task.running} />
        <IconButton
          icon={Languages}
          label={t('desktop.language')}
          className={styles.language}
          onClick={() => attempt(showDisplaySettings)}
        />
      </div>
    </div>
  )
}

/** Links that came before any profile. Each gets its prompt after the sign-up. */
function WaitingLinks() {
  const waiting = useLinkQueue((state) => state.links).filter(needsProfile)
  return waiting.map((link) => (
    <Note key={JSON.stringify(link)}>
      <div role="status" className={styles.dismissable}>
        <p className="prose">
          {link.kind === 'invite'
            ? t(`signup.waiting_${link.to}`, { name: link.name || link.address, chat: link.chatName })
            : t('signup.waitingLink')}
        </p>
        <IconButton small icon={X} label={t('common.dismiss')} onClick={() => dequeueLink(link)} />
      </div>
    </Note>
  ))
}
