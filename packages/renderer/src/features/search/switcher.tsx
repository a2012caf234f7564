import type { ChatRef } from '@estuary/shared/drafts'
import { t } from '@estuary/shared/i18n'
import { openChat } from '../../core/navigation.ts'
import { showDialog } from '../../ui/dialogs.tsx'
import { ChatPicker } from '../pickers/index.ts'

export async function showSwitcher(accountId: number): Promise<void> {
  const chat = await showDialog<ChatRef>((close) => (
    <ChatPicker title={t('search.switcher')} accountId={accountId} allProfiles close={close} />
  ))
  if (chat) openChat(chat.accountId, chat.chatId)
}
