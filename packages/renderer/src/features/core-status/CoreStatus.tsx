import type { CoreStatus } from '@estuary/shared/core'
import { toProblem } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { HeartCrack } from 'lucide-react'
import { invoke } from '../../core/bridge.ts'
import { restartCore, useHost } from '../../core/host.ts'
import { useQuery } from '../../core/query.ts'
import { useDebounced } from '../../lib/use-debounced.ts'
import { Button } from '../../ui/Button.tsx'
import { Details, EmptyState } from '../../ui/feedback.tsx'
import { attempt } from '../../ui/toasts.tsx'
import styles from './CoreStatus.module.css'

const SLOW_START_MS = 15_000

export function CoreBanner() {
  const { coreStatus, offline } = useHost()
  const waiting = coreStatus.kind === 'starting' || coreStatus.kind === 'restarting'
  const slow = useDebounced(waiting && coreStatus, SLOW_START_MS, false) === coreStatus
  if (slow)
    return (
      <p role="status" className={styles.banner}>
        {t('core.slowStart')}
      </p>
    )
  if (coreStatus.kind === 'restarting')
    return (
      <p role="status" className={styles.banner}>
        {t('core.restarting')}
      </p>
    )
  if (!offline || coreStatus.kind !== 'running') return null
  return (
    <p role="status" className={styles.banner}>
      {t('core.offline')}
      <button type="button" onClick={() => attempt(() => restartCore(false))}>
        {t('core.goOnline')}
      </button>
    </p>
  )
}

export function CoreFailure({ status }: { status: Extract<CoreStatus, { kind: 'failed' }> }) {
  const log = useQuery([], () => invoke('app.readLog')).value
  const details = `${status.cause}\n${status.stderr}`.trim()
  const cause =
    toProblem(details).message ??
    t(/unable to open database/i.test(details) ? 'errors.noPermission' : 'core.unknownCause')
  return (
    <div className={styles.failure}>
      <EmptyState icon={HeartCrack} title={t('core.failed')} text={cause}>
        <Button variant="primary" onClick={() => attempt(() => restartCore(false))}>
          {t('common.retry')}
        </Button>
        <Button onClick={() => attempt(() => restartCore(true))}>{t('core.startOffline')}</Button>
      </EmptyState>
      <Details>{details}</Details>
      {log && <Details label={t('core.log')}>{log}</Details>}
    </div>
  )
}
