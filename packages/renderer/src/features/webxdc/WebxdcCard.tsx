import type { T } from '@deltachat/jsonrpc-client'
import { t } from '@estuary/shared/i18n'
import { Button } from '../../ui/Button.tsx'
import { ErrorNote } from '../../ui/feedback.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { openWebxdc } from './actions.ts'
import { AppIcon } from './AppIcon.tsx'
import styles from './parts.module.css'
import { useAppInfo } from './use-app-info.ts'

export function WebxdcCard({ accountId, message }: { accountId: number; message: T.Message }) {
  const { value: info, error } = useAppInfo({ accountId, messageId: message.id })
  if (error && !info) return <ErrorNote error={error} />
  const name = info?.name ?? message.fileName ?? ''
  return (
    <div className={styles.card}>
      <AppIcon icon={info?.icon} size={60} />
      <div className={styles.lines}>
        <p className={styles.name}>
          <bdi>{name}</bdi>
        </p>
        {info?.document && (
          <p title={info.document}>
            <bdi>{info.document}</bdi>
          </p>
        )}
        <p className="muted" title={info?.summary}>
          <bdi>{info?.summary || t('webxdc.app')}</bdi>
        </p>
      </div>
      <Button
        variant="primary"
        aria-label={t('webxdc.startNamed', { name })}
        onClick={() => attempt(() => openWebxdc(accountId, message.id, null))}
      >
        {t('webxdc.start')}
      </Button>
    </div>
  )
}
