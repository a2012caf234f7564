import type { ChatRef } from '@estuary/shared/drafts'
import { t } from '@estuary/shared/i18n'
import type { Join } from '@estuary/shared/links'
import { Check, Hourglass, TriangleAlert } from 'lucide-react'
import { invoke } from '../../core/bridge.ts'
import { useContact } from '../../core/caches.ts'
import { rpc } from '../../core/client.ts'
import { useQuery } from '../../core/query.ts'
import { useElapsed } from '../../lib/use-elapsed.ts'
import { Button } from '../../ui/Button.tsx'
import { confirm } from '../../ui/dialogs.tsx'
import { Details } from '../../ui/feedback.tsx'
import { attempt } from '../../ui/toasts.tsx'
import styles from './join.module.css'
import { useFinishedJoin, useJoin } from './joins.ts'
import { situationOf } from './situation.ts'

const CONNECTING = 2000
/** An inviter who is online answers well within this. */
const SILENT_MS = 6000

/** The steps of the join that a chat waits for, if any. */
export function JoinProgress({ accountId, chatId }: ChatRef) {
  const join = useJoin(accountId, chatId)
  const finished = useFinishedJoin(accountId, chatId)
  if (!join && !finished) return null
  const done = join ? [join.delivery === 'sent', join.inviterVerified, false] : [true, true, true]
  const labels = [t('join.stepSent'), t('join.stepVerified'), t('join.stepJoined')]

  return (
    <section aria-label={t('join.progress')} className={styles.progress}>
      <ol>
        {labels.map((label, step) => (
          <li
            key={label}
            data-done={done[step] || undefined}
            aria-current={step === done.indexOf(false) ? 'step' : undefined}
          >
            <span className={styles.dot}>
              {done[step] && <Check role="img" aria-label={t('join.stepDone')} size={13} />}
            </span>
            {label}
          </li>
        ))}
      </ol>
      {join && <Situation join={join} />}
    </section>
  )
}

function Situation({ join }: { join: Join }) {
  const { accountId, chatId, reason } = join
  const name = useContact(accountId, join.inviterId)?.displayName ?? ''
  const connectivity = useQuery([accountId], () => rpc.getConnectivity(accountId), {
    on: ['ConnectivityChanged'],
    accountId,
  })
  const silent = useElapsed(
    SILENT_MS,
    `${chatId} ${join.requestedAt} ${join.delivery} ${join.inviterVerified}`,
  )
  const situation = situationOf(join, { offline: (connectivity.value ?? CONNECTING) < CONNECTING, silent })
  const isStalled = silent || (situation !== 'sending' && situation !== 'waiting')

  async function cancel() {
    const question = { title: t('join.cancelTitle'), body: t('join.cancelBody', { name }) }
    if (await confirm({ ...question, action: t('join.cancelAction'), danger: true }))
      await invoke('joins.cancel', { accountId, chatId })
  }
  return (
    <div className={styles.situation} data-situation={situation}>
      <div>
        <p role="status" className="prose">
          {t(`join.${situation}`, { name, reason })}
        </p>
        {situation === 'unreachable' && <Details>{reason}</Details>}
      </div>
      <div className="row">
        {isStalled && (
          <Button onClick={() => attempt(() => invoke('joins.retry', { accountId, chatId }))}>
            {t('common.retry')}
          </Button>
        )}
        <Button variant="quiet" onClick={() => attempt(cancel)}>
          {t('common.cancel')}
        </Button>
      </div>
    </div>
  )
}

/** For the chat list. */
export function JoinMark({ accountId, chatId }: ChatRef) {
  const join = useJoin(accountId, chatId)
  if (!join) return null
  const refused = join.delivery === 'refused'
  const Icon = refused ? TriangleAlert : Hourglass
  return (
    <span className={styles.mark} data-refused={refused || undefined}>
      <Icon size={12} />
      {t(refused ? 'join.markRefused' : 'join.mark')}
    </span>
  )
}
