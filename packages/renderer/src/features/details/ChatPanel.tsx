import type { ChatRef } from '@estuary/shared/drafts'
import { t } from '@estuary/shared/i18n'
import { useChat } from '../../core/caches.ts'
import { showPanel, useView } from '../../core/navigation.ts'
import { SidePanel } from '../../ui/SidePanel.tsx'
import { Gallery } from '../media/index.ts'
import { ChatOptions } from './ChatOptions.tsx'
import { ContactDetails } from './ContactDetails.tsx'
import { GroupDetails } from './GroupDetails.tsx'
import { removeMemberAction } from './members.ts'

const close = () => showPanel(null)

export function ChatPanel({ chat }: { chat: ChatRef }) {
  const panel = useView((view) => view.panel)
  const info = useChat(chat.accountId, panel && chat.chatId)
  if (!panel || !info) return null
  if (panel.kind === 'gallery')
    return (
      <SidePanel title={t('gallery.title')} onClose={close}>
        <Gallery chat={chat} />
      </SidePanel>
    )

  const isPerson = info.chatType === 'Single' && !info.isSelfTalk && !info.isDeviceChat
  const contactId = panel.kind === 'contact' ? panel.contactId : isPerson ? info.contactIds[0] : undefined
  const options = panel.kind === 'details' && <ChatOptions chat={chat} info={info} />
  const removal = !!contactId && removeMemberAction(chat.accountId, info, contactId)
  return (
    <SidePanel key={contactId} title={t(contactId ? 'contact.title' : 'chat.details')} onClose={close}>
      {contactId ? (
        <ContactDetails
          accountId={chat.accountId}
          contactId={contactId}
          inOwnChat={isPerson}
          removal={removal}
        >
          {options}
        </ContactDetails>
      ) : (
        <GroupDetails chat={chat} info={info}>
          {options}
        </GroupDetails>
      )}
    </SidePanel>
  )
}
