import { t } from '@estuary/shared/i18n'
import { BadgeCheck, Mail } from 'lucide-react'
import type { ReactNode } from 'react'
import { chatListItems, useContact, useEntry } from '../../core/caches.ts'
import { Avatar } from '../../ui/Avatar.tsx'
import { RowContent } from '../../ui/ListBox.tsx'

const loading = () => <span className="visually-hidden">{t('common.loading')}</span>

export function ChatOption({
  accountId,
  chatId,
  subtitle,
}: {
  accountId: number
  chatId: number
  subtitle?: string
}) {
  const item = useEntry(chatListItems, accountId, chatId).value
  if (item?.kind !== 'ChatListItem') return loading()
  return (
    <RowContent
      lead={<Avatar name={item.name} color={item.color} image={item.avatarPath} size={36} />}
      title={item.name}
      subtitle={subtitle}
    />
  )
}

export function ContactOption({
  accountId,
  contactId,
  trail,
}: {
  accountId: number
  contactId: number
  trail?: ReactNode
}) {
  const contact = useContact(accountId, contactId)
  if (!contact) return loading()
  return (
    <RowContent
      lead={
        <Avatar
          name={contact.displayName}
          color={contact.color}
          image={contact.profileImage}
          size={36}
          present={contact.wasSeenRecently}
        />
      }
      title={contact.displayName}
      mark={
        contact.isVerified && (
          <BadgeCheck size={16} color="var(--accent-text)" role="img" aria-label={t('contact.verified')} />
        )
      }
      subtitle={contact.address}
      trail={
        <>
          {!contact.isKeyContact && (
            <Mail size={16} color="var(--text-muted)" role="img" aria-label={t('chat.plainMail')} />
          )}
          {trail}
        </>
      }
    />
  )
}
