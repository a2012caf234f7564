import type { T } from '@deltachat/jsonrpc-client'
import { t } from '@estuary/shared/i18n'
import { UserMinus } from 'lucide-react'
import { contacts } from '../../core/caches.ts'
import { rpc } from '../../core/client.ts'
import { confirm } from '../../ui/dialogs.tsx'
import type { Action } from '../../ui/menu.tsx'

/** Whether the user may change the chat's name, picture and members. */
export function canManage({ chatType, canSend, isEncrypted }: T.FullChat): boolean {
  return (chatType === 'Group' || chatType === 'OutBroadcast') && canSend && isEncrypted
}

export function removeMemberAction(accountId: number, chat: T.FullChat, contactId: number): Action | false {
  async function run() {
    const { displayName } = await contacts.get(accountId, contactId)
    const title = t('chat.removeTitle', { name: displayName, chat: chat.name })
    if (await confirm({ title, action: t('common.remove'), danger: true }))
      await rpc.removeContactFromChat(accountId, chat.id, contactId)
  }
  return (
    canManage(chat) &&
    chat.contactIds.includes(contactId) && {
      label: t('chat.removeMember'),
      icon: UserMinus,
      danger: true,
      run,
    }
  )
}
