import type { T } from '@deltachat/jsonrpc-client'
import { type ChatRef, EMPTY_DRAFT } from '@estuary/shared/drafts'
import { type MessageKey, t } from '@estuary/shared/i18n'
import { Button } from '../../ui/Button.tsx'
import { copyText } from '../../ui/copy.ts'
import { attempt } from '../../ui/toasts.tsx'
import { acceptRequest, blockChat, deleteChat } from '../chat-actions/index.ts'
import { Composer } from '../composer/index.ts'
import { updateDraft, useDraft } from '../drafts/index.ts'
import { useJoin } from '../join/index.ts'
import styles from './Conversation.module.css'

function whyReadOnly(info: T.FullChat): MessageKey {
  if (info.isDeviceChat) return 'chat.readOnlyDevice'
  if (info.chatType === 'InBroadcast') return 'chat.readOnlyChannel'
  if (info.chatType === 'Group' && !info.selfInGroup) return 'chat.readOnlyNotMember'
  return info.chatType === 'Single' && info.isEncrypted ? 'chat.readOnlyNoKey' : 'composer.cannotSend'
}

/** What was being written when the chat became read-only. */
function StrandedDraft({ chat }: { chat: ChatRef }) {
  const { text, attachments } = useDraft(chat, (draft) => draft)
  const summary = text.trim() || attachments[0]?.name
  if (!summary) return null
  return (
    <>
      <p className="ellipsis">
        {t('chatList.draft')}: <bdi>{summary}</bdi>
      </p>
      {text.trim() && <Button onClick={() => attempt(() => copyText(text))}>{t('message.copy')}</Button>}
      <Button variant="danger" onClick={() => updateDraft(chat, EMPTY_DRAFT)}>
        {t('common.delete')}
      </Button>
    </>
  )
}

export function Footer({ chat, info, onSent }: { chat: ChatRef; info: T.FullChat; onSent: () => void }) {
  const joining = useJoin(chat.accountId, chat.chatId)
  if (info.isContactRequest) {
    return (
      <div className={styles.bar}>
        <p className="muted">{t('chat.requestHint')}</p>
        <Button variant="danger" onClick={() => attempt(() => deleteChat(chat, info.name))}>
          {t('common.delete')}
        </Button>
        {info.chatType !== 'Group' && (
          <Button variant="danger" onClick={() => attempt(() => blockChat(chat, info.name))}>
            {t('chat.block')}
          </Button>
        )}
        <Button variant="primary" onClick={() => attempt(() => acceptRequest(chat))}>
          {t('chat.accept')}
        </Button>
      </div>
    )
  }
  if (info.canSend) return <Composer chat={chat} info={info} onSent={onSent} />
  return (
    <div className={styles.bar}>
      <p className="muted">
        {t(joining && info.chatType !== 'InBroadcast' ? 'chat.readOnlyNoKey' : whyReadOnly(info))}
      </p>
      <StrandedDraft chat={chat} />
    </div>
  )
}
