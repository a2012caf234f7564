import { C, type T } from '@deltachat/jsonrpc-client'
import { chatListItems, chatLists, chats, contacts, messageIds, messages } from './caches.ts'

/** The core says 0 or null for "any". */
function messagesChanged(accountId: number, chatId: number, messageId: number): void {
  if (chatId) messageIds.invalidate(accountId, chatId)
  else messageIds.invalidateWhere(accountId)
  if (!messageId)
    return messages.invalidateWhere(accountId, (message) => !chatId || message.chatId === chatId)
  messages.invalidate(accountId, messageId)
  messages.invalidateWhere(
    accountId,
    ({ quote, savedMessageId, originalMsgId }) =>
      (quote?.kind === 'WithMessage' && quote.messageId === messageId) ||
      savedMessageId === messageId ||
      originalMsgId === messageId,
  )
}

function chatChanged(accountId: number, chatId: number | null): void {
  for (const cache of [chats, chatListItems]) {
    if (chatId) cache.invalidate(accountId, chatId)
    else cache.invalidateWhere(accountId)
  }
}

function contactChanged(accountId: number, contactId: number | null): void {
  contacts.invalidateWhere(accountId, (contact) => !contactId || contact.id === contactId)
  messages.invalidateWhere(
    accountId,
    ({ fromId, quote }) => !contactId || fromId === contactId || quote?.kind === 'WithMessage',
  )
  chats.invalidateWhere(
    accountId,
    (chat) => chat.chatType === 'Single' && (!contactId || chat.contactIds.includes(contactId)),
  )
}

/** A timed mute runs out without an event. */
export function invalidateMuted(): void {
  chats.invalidateWhere(undefined, (chat) => chat.isMuted)
  chatListItems.invalidateWhere(undefined, (item) => item.kind === 'ChatListItem' && item.isMuted)
}

/** Which cached values an event of the core outdates. */
export function invalidateFor({ contextId: accountId, event }: T.Event): void {
  switch (event.kind) {
    case 'IncomingMsg':
      return messageIds.invalidate(accountId, event.chatId)
    case 'MsgsChanged':
    case 'MsgDeleted':
      return messagesChanged(accountId, event.chatId, event.msgId)
    case 'MsgDelivered':
    case 'MsgFailed':
    case 'MsgRead':
    case 'ReactionsChanged':
      return messages.invalidate(accountId, event.msgId)
    case 'ChatModified':
      // Joining and accepting add info messages with no event of their own.
      messageIds.invalidate(accountId, event.chatId)
      return chatChanged(accountId, event.chatId)
    case 'MsgsNoticed':
    case 'ChatlistItemChanged':
    case 'ChatEphemeralTimerModified':
      return chatChanged(accountId, event.chatId)
    case 'ChatlistChanged':
      chatListItems.invalidate(accountId, C.DC_CHAT_ID_ARCHIVED_LINK)
      return chatLists.invalidateWhere(accountId)
    case 'ContactsChanged':
      return contactChanged(accountId, event.contactId)
    case 'SecurejoinJoinerProgress':
    case 'SecurejoinInviterProgress':
      contactChanged(accountId, event.contactId)
      return chats.invalidateWhere(accountId)
    case 'AccountsItemChanged':
    case 'SelfavatarChanged':
      return contacts.invalidate(accountId, C.DC_CONTACT_ID_SELF)
    default:
  }
}
