import { C, type T } from '@deltachat/jsonrpc-client'
import { t } from '@estuary/shared/i18n'
import { Lock } from 'lucide-react'
import { showPanel } from '../../core/navigation.ts'
import { attempt } from '../../ui/toasts.tsx'
import { openWebxdc } from '../webxdc/index.ts'
import styles from './parts.module.css'
import { useScene } from './scene.ts'

function actionOf(
  accountId: number,
  { systemMessageType, parentId, webxdcHref, infoContactId }: T.Message,
): (() => unknown) | undefined {
  if (systemMessageType === 'WebxdcInfoMessage' && parentId)
    return () => openWebxdc(accountId, parentId, webxdcHref)
  if (infoContactId && infoContactId > C.DC_CONTACT_ID_LAST_SPECIAL)
    return () => showPanel({ kind: 'contact', contactId: infoContactId })
  return undefined
}

export function InfoMessage({ message }: { message: T.Message }) {
  const action = actionOf(useScene().chat.accountId, message)
  if (message.systemMessageType === 'ChatE2ee')
    return (
      <p className={styles.info}>
        <Lock size={12} /> {t('message.e2ee')}
      </p>
    )
  if (!action)
    return (
      <p className={styles.info} dir="auto">
        {message.text}
      </p>
    )
  return (
    <button type="button" className={styles.info} dir="auto" onClick={() => attempt(action)}>
      {message.text}
    </button>
  )
}
