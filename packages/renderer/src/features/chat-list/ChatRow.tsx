import { C, type T } from '@deltachat/jsonrpc-client'
import { t } from '@estuary/shared/i18n'
import { Archive, BellOff, Mail, Pin } from 'lucide-react'
import { memo } from 'react'
import { chatListItems, useEntry } from '../../core/caches.ts'
import { formatShortDate } from '../../lib/format.ts'
import { useToday } from '../../lib/use-today.ts'
import { Avatar } from '../../ui/Avatar.tsx'
import { DeliveryState } from '../../ui/DeliveryState.tsx'
import { Badge } from '../../ui/feedback.tsx'
import { RowContent } from '../../ui/ListBox.tsx'
import { useDraft } from '../drafts/index.ts'
import { JoinMark } from '../join/index.ts'
import styles from './Sidebar.module.css'

const PREVIEW_CHARS = 160
/** Has Chromium note when a row is first on screen, which is what the benchmark reads as the end of the launch. */
const PAINT_MARK = { elementtiming: 'chat' }

type Item = Extract<T.ChatListItemFetchResult, { kind: 'ChatListItem' }>
interface Props {
  accountId: number
  chatId: number
  open: boolean
}

export const ChatRow = memo(function ChatRow(props: Props) {
  const item = useEntry(chatListItems, props.accountId, props.chatId).value
  switch (item?.kind) {
    case 'ChatListItem':
      return <Chat {...props} item={item} />
    case 'ArchiveLink':
      return (
        <RowContent
          lead={
            <span className={styles.archive}>
              <Archive size={20} />
            </span>
          }
          title={t('chatList.archived')}
          trail={<Badge count={item.freshMessageCounter} quiet />}
        />
      )
    case 'Error':
      return <RowContent lead={null} title={t('chatList.unreadable')} subtitle={item.error} />
    default:
      return <span className="visually-hidden">{t('common.loading')}</span>
  }
})

function Chat({ accountId, chatId, open, item }: Props & { item: Item }) {
  // The open chat's draft is in plain view, and showing it here would render the list on every key.
  const draft = useDraft({ accountId, chatId }, ({ text, attachments }) =>
    open ? '' : text.trim().slice(0, PREVIEW_CHARS) || attachments[0]?.name,
  )
  const isDraft = Boolean(draft) || item.summaryStatus === C.DC_STATE_OUT_DRAFT
  const prefix = isDraft ? t('chatList.draft') : item.summaryText1
  const unread = item.freshMessageCounter
  useToday()

  return (
    <span className={styles.chat}>
      <Avatar
        name={item.name}
        color={item.color}
        image={item.avatarPath}
        size={46}
        present={item.wasSeenRecently}
      />
      <span className={styles.line}>
        <bdi className={`ellipsis ${styles.name}`} {...PAINT_MARK}>
          {item.name}
        </bdi>
        {!item.isEncrypted && !item.isDeviceTalk && (
          <Mail size={14} role="img" aria-label={t('chat.plainMail')} />
        )}
        {item.isMuted && <BellOff size={14} role="img" aria-label={t('chatList.muted')} />}
        <span className={styles.time}>
          {!draft && <DeliveryState state={item.summaryStatus} />}
          {item.lastUpdated ? formatShortDate(item.lastUpdated / 1000) : null}
        </span>
      </span>
      <span className={styles.line}>
        <span className={styles.summary}>
          {prefix && (
            <span className={`ellipsis ${isDraft ? styles.draft : styles.author}`}>
              <bdi>{prefix}</bdi>:{' '}
            </span>
          )}
          <bdi className="ellipsis">{draft || item.summaryText2}</bdi>
        </span>
        <JoinMark accountId={accountId} chatId={chatId} />
        {item.isContactRequest ? (
          <span className={styles.request}>{t('chatList.request')}</span>
        ) : (
          <Badge count={unread} quiet={item.isMuted} />
        )}
        {unread > 0 && (
          <span className="visually-hidden">{t('chatList.unreadCount', { count: unread })}</span>
        )}
        {item.isPinned && unread === 0 && <Pin size={14} role="img" aria-label={t('chatList.pinned')} />}
      </span>
    </span>
  )
}
