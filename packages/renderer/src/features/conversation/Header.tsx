import type { T } from '@deltachat/jsonrpc-client'
import type { ChatRef } from '@estuary/shared/drafts'
import { t } from '@estuary/shared/i18n'
import { ArrowLeft, BadgeCheck, BellOff, EllipsisVertical, Images, Search, Timer } from 'lucide-react'
import { useContact } from '../../core/caches.ts'
import { closeChat, showPanel, useView } from '../../core/navigation.ts'
import { formatDuration } from '../../lib/format.ts'
import { Avatar } from '../../ui/Avatar.tsx'
import { IconButton } from '../../ui/Button.tsx'
import { showMenu } from '../../ui/menu.tsx'
import { chatActions } from '../chat-actions/index.ts'
import styles from './Conversation.module.css'

function subtitleOf(info: T.FullChat, contact: T.Contact | undefined): string {
  if (info.isSelfTalk) return t('chat.savedHint')
  if (info.isDeviceChat) return t('chat.deviceHint')
  switch (info.chatType) {
    case 'Group':
      // While a join is under way, no member is known yet.
      if (info.contactIds.length === 0) return ''
      return t(info.isEncrypted ? 'chat.members' : 'chat.recipients', { count: info.contactIds.length })
    case 'OutBroadcast':
      return t('chat.subscribers', { count: info.contactIds.length })
    case 'InBroadcast':
      return t('chat.channel')
    case 'Mailinglist':
      return t('chat.mailingList')
    case 'Single':
      if (info.wasSeenRecently) return t('contact.seenRecently')
      return info.isEncrypted ? t('chat.encrypted') : (contact?.address ?? t('chat.plainMail'))
  }
}

export function Header({ chat, info, onFind }: { chat: ChatRef; info: T.FullChat; onFind: () => void }) {
  const isPerson = info.chatType === 'Single' && !info.isSelfTalk && !info.isDeviceChat
  const contact = useContact(chat.accountId, isPerson ? (info.contactIds[0] ?? null) : null)
  const panel = useView((view) => view.panel?.kind)

  return (
    <div className={styles.header}>
      <IconButton icon={ArrowLeft} label={t('chat.backToList')} className={styles.back} onClick={closeChat} />
      <h2>
        <button
          type="button"
          title={t('chat.details')}
          aria-expanded={panel === 'details'}
          onClick={() => showPanel(panel === 'details' ? null : { kind: 'details' })}
        >
          <Avatar name={info.name} color={info.color} image={info.profileImage} size={38} />
          <span className={styles.title}>
            <bdi className="ellipsis">{info.name}</bdi>
            {contact?.isVerified && (
              <BadgeCheck
                size={16}
                color="var(--accent-text)"
                role="img"
                aria-label={t('contact.verified')}
              />
            )}
            {info.isMuted && <BellOff size={14} role="img" aria-label={t('chatList.muted')} />}
            {info.ephemeralTimer > 0 && (
              <Timer
                size={15}
                role="img"
                aria-label={t('chat.disappearAfter', { time: formatDuration(info.ephemeralTimer) })}
              />
            )}
          </span>
          <span className={`ellipsis ${styles.subtitle}`}>{subtitleOf(info, contact)}</span>
        </button>
      </h2>
      <IconButton icon={Search} label={t('chat.find')} onClick={onFind} />
      <IconButton
        icon={Images}
        label={t('gallery.title')}
        aria-pressed={panel === 'gallery'}
        onClick={() => showPanel(panel === 'gallery' ? null : { kind: 'gallery' })}
      />
      <IconButton
        icon={EllipsisVertical}
        label={t('chat.menu')}
        aria-haspopup="menu"
        onClick={(event) => showMenu(event, chatActions(chat, info))}
      />
    </div>
  )
}
