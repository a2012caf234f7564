import type { ChatRef } from '@estuary/shared/drafts'
import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { fullTextOf } from '@estuary/shared/text'
import { chats, messages } from '../../core/caches.ts'
import { rpc } from '../../core/client.ts'
import { openChat } from '../../core/navigation.ts'
import { formatDateTime } from '../../lib/format.ts'
import { copyText } from '../../ui/copy.ts'
import { choose, confirm } from '../../ui/dialogs.tsx'
import { toast } from '../../ui/toasts.tsx'
import { pickChat } from '../pickers/index.ts'
import { isOrdinary, isOwn, senderName, summaryOf } from './facts.ts'

// Each of these works on one message or a selection, and returns false if the user cancelled.

async function loadInOrder(accountId: number, ids: number[]) {
  const loaded = await Promise.all(ids.map((id) => messages.get(accountId, id)))
  return loaded.toSorted((a, b) => a.sortTimestamp - b.sortTimestamp || a.id - b.id)
}

export async function copyMessages({ accountId }: ChatRef, ids: number[]): Promise<boolean> {
  const texts = (await loadInOrder(accountId, ids)).map(async (message) => {
    const text = (await fullTextOf(rpc, accountId, message)) || summaryOf(message)
    return ids.length === 1 ? text : `${senderName(message)}, ${formatDateTime(message.timestamp)}\n${text}`
  })
  await copyText((await Promise.all(texts)).join('\n\n'))
  return true
}

export async function forwardMessages({ accountId }: ChatRef, selected: number[]): Promise<boolean> {
  const ids = (await loadInOrder(accountId, selected)).filter(isOrdinary).map(({ id }) => id)
  if (ids.length === 0) throw new UserError(t('message.onlyNotes'))
  const title = t('message.forwardTitle', { count: ids.length })
  const target = await pickChat({ title, accountId, allProfiles: true })
  if (!target) return false
  const { name } = await chats.get(target.accountId, target.chatId)
  if (!(await confirm({ title, body: t('message.forwardBody', { name }), action: t('message.forward') })))
    return false
  await (target.accountId === accountId
    ? rpc.forwardMessages(accountId, ids, target.chatId)
    : rpc.forwardMessagesToAccount(accountId, ids, target.accountId, target.chatId))
  openChat(target.accountId, target.chatId)
  return true
}

export async function saveMessages({ accountId }: ChatRef, ids: number[]): Promise<boolean> {
  const unsaved = (await loadInOrder(accountId, ids)).filter(
    (message) => !message.savedMessageId && isOrdinary(message),
  )
  await rpc.saveMsgs(
    accountId,
    unsaved.map(({ id }) => id),
  )
  for (const id of ids) messages.invalidate(accountId, id)
  toast(t('message.savedToast'))
  return true
}

export async function deleteMessages({ accountId, chatId }: ChatRef, ids: number[]): Promise<boolean> {
  const [chat, loaded] = await Promise.all([chats.get(accountId, chatId), loadInOrder(accountId, ids)])
  const mayRecall =
    chat.canSend &&
    !chat.isSelfTalk &&
    loaded.every((message) => isOwn(message) && message.showPadlock && !message.isInfo)
  const scope = await choose(
    { title: t('message.deleteTitle', { count: ids.length }), body: t('message.deleteBody') },
    [
      { label: t('message.deleteForMe'), value: 'me', danger: true },
      ...(mayRecall ? [{ label: t('message.deleteForAll'), value: 'all', danger: true }] : []),
    ],
  )
  if (!scope) return false
  await (scope === 'all' ? rpc.deleteMessagesForAll(accountId, ids) : rpc.deleteMessages(accountId, ids))
  return true
}
