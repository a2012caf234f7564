import { C, type RawClient, type T } from '@deltachat/jsonrpc-client'
import { t } from '@estuary/shared/i18n'
import { mentions } from '@estuary/shared/text'

/** Something in a chat that the user may want to hear of. */
export interface News {
  accountId: number
  chatId: number
  messageId: number
  detail:
    | { kind: 'message' }
    | { kind: 'reaction'; contactId: number; emoji: string }
    | { kind: 'app'; text: string; href: string | null }
}

export function newsIn({ event, contextId: accountId }: T.Event): News | undefined {
  if (event.kind === 'IncomingCall')
    return { accountId, chatId: event.chat_id, messageId: event.msg_id, detail: { kind: 'message' } }
  if (!('chatId' in event && 'msgId' in event)) return undefined
  const place = { accountId, chatId: event.chatId, messageId: event.msgId }
  if (event.kind === 'IncomingMsg') return { ...place, detail: { kind: 'message' } }
  if (event.kind === 'IncomingWebxdcNotify')
    return { ...place, detail: { kind: 'app', text: event.text, href: event.href } }
  if (event.kind === 'IncomingReaction')
    return { ...place, detail: { kind: 'reaction', contactId: event.contactId, emoji: event.reaction } }
  return undefined
}

/** Of one chat's news, what is still unread and not muted. Replies to the user and mentions get through a muted chat. */
export async function worthTelling(rpc: RawClient, news: News[]): Promise<News[]> {
  if (!news[0]) return []
  const { accountId, chatId } = news[0]
  const [config, chat, messages] = await Promise.all([
    rpc.batchGetConfig(accountId, ['is_muted', 'displayname']),
    rpc.getBasicChatInfo(accountId, chatId),
    rpc.getMessages(
      accountId,
      news.map(({ messageId }) => messageId),
    ),
  ])
  if (config['is_muted'] === '1') return []

  async function isForUser({ text, quote }: T.Message): Promise<boolean> {
    if (mentions(text, config['displayname'] ?? '')) return true
    if (quote?.kind !== 'WithMessage') return false
    return (await rpc.getMessage(accountId, quote.messageId)).fromId === C.DC_CONTACT_ID_SELF
  }

  const worth: News[] = []
  for (const item of news) {
    const message = messages[item.messageId]
    if (message?.kind !== 'message') continue
    const isMessage = item.detail.kind === 'message'
    // It may have been read meanwhile, here or on another device.
    if (isMessage && message.state !== C.DC_STATE_IN_FRESH) continue
    if (!chat.isMuted || (isMessage && (await isForUser(message)))) worth.push(item)
  }
  return worth
}

export async function describe(
  rpc: RawClient,
  { accountId, messageId, detail }: News,
): Promise<{ chatName: string; text: string }> {
  const { chatName, summaryPrefix, summaryText } = await rpc.getMessageNotificationInfo(accountId, messageId)
  if (detail.kind === 'app') return { chatName, text: detail.text }
  if (detail.kind === 'message')
    return { chatName, text: summaryPrefix ? `${summaryPrefix}: ${summaryText}` : summaryText }
  const { displayName } = await rpc.getContact(accountId, detail.contactId)
  return {
    chatName,
    text: t('desktop.reacted', { name: displayName, emoji: detail.emoji, text: summaryText }),
  }
}
