import type { T } from '@deltachat/jsonrpc-client'
import { fileUrl } from '@estuary/shared/files'
import { t } from '@estuary/shared/i18n'
import { openChat } from '../../core/navigation.ts'
import { tint } from '../../ui/tint.ts'
import styles from './parts.module.css'
import { useScene } from './scene.ts'

export function Quote({ quote }: { quote: T.MessageQuote }) {
  const { accountId } = useScene().chat
  const text = (
    <span dir="auto" className={styles.quoted}>
      {quote.text}
    </span>
  )
  if (quote.kind === 'JustText') return <div className={styles.quote}>{text}</div>
  return (
    <button
      type="button"
      title={t('message.goToQuote')}
      className={styles.quote}
      style={tint(quote.authorDisplayColor)}
      onClick={() => openChat(accountId, quote.chatId, quote.messageId)}
    >
      {quote.image && <img src={fileUrl(quote.image)} alt="" decoding="async" loading="lazy" />}
      <bdi className="ellipsis">
        {quote.overrideSenderName ? `~${quote.overrideSenderName}` : quote.authorDisplayName}
      </bdi>
      {text}
    </button>
  )
}
