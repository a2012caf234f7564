import { fromProblem } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import type { LinkHandlers } from '@estuary/shared/ipc'
import { invoke } from '../../core/bridge.ts'
import { useConfig } from '../../core/config.ts'
import { useQuery } from '../../core/query.ts'
import { Button } from '../../ui/Button.tsx'
import { ErrorNote, Spinner } from '../../ui/feedback.tsx'
import { Section } from '../../ui/fields.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { showLoginCodeForm } from '../invite/index.ts'
import styles from './links.module.css'
import { chooseVideoChat, VIDEO_CHAT_KEY } from './video-chat.tsx'

export function LinkSettings({ accountId }: { accountId: number }) {
  const videoChat = useConfig(accountId, VIDEO_CHAT_KEY)
  const { value: handlers, error, reload } = useQuery([], () => invoke('links.handlers'))
  // The list would push the buttons below it away from under the pointer.
  if (!handlers && !error) return <Spinner />
  return (
    <>
      <Section title={t('links.handlers')}>
        <ErrorNote error={error} />
        {handlers?.problem && (
          <ErrorNote error={fromProblem(handlers.problem)} fallback={t('links.handlersFailed')} />
        )}
        <ul className="stack">
          {handlers?.schemes.map((handler) => (
            <Handler key={handler.scheme} {...handler} onChanged={reload} />
          ))}
        </ul>
      </Section>
      <Section title={t('links.kind_videoChat')}>
        <div className={styles.setting}>
          <p className="prose">{videoChat || t('links.noVideoChat')}</p>
          <Button onClick={() => attempt(() => chooseVideoChat(accountId))}>
            {t('links.changeVideoChat')}
          </Button>
        </div>
      </Section>
      <Section title={t('links.forAdmins')}>
        <div className={styles.setting}>
          <p className="muted">{t('invite.loginBody')}</p>
          <Button onClick={() => attempt(showLoginCodeForm)}>{t('invite.loginTitle')}</Button>
        </div>
      </Section>
    </>
  )
}

function Handler({
  scheme,
  ours,
  other,
  onChanged,
}: LinkHandlers['schemes'][number] & { onChanged: () => void }) {
  const toggle = () => attempt(() => invoke('links.setHandler', { scheme, ours: !ours }).then(onChanged))
  return (
    <li className={styles.setting}>
      <div>
        <p>
          {t(`links.scheme_${scheme}`)} <code dir="ltr">{scheme}:</code>
        </p>
        <p className="muted">
          {ours || other ? t('links.opensWith', { program: ours ? 'Estuary' : other }) : t('links.noHandler')}
        </p>
      </div>
      {(!ours || scheme === 'mailto') && (
        <Button onClick={toggle}>{t(ours ? 'links.release' : 'links.claim')}</Button>
      )}
    </li>
  )
}
