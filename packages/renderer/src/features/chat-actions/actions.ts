import type { T } from '@deltachat/jsonrpc-client'
import type { ChatRef } from '@estuary/shared/drafts'
import { t } from '@estuary/shared/i18n'
import {
  Archive,
  ArchiveRestore,
  Ban,
  Bell,
  BellOff,
  CheckCheck,
  Eraser,
  FileDown,
  LogOut,
  MessageSquareDot,
  Pin,
  PinOff,
  Trash2,
} from 'lucide-react'
import { invoke } from '../../core/bridge.ts'
import { rpc } from '../../core/client.ts'
import { closeChat, useView } from '../../core/navigation.ts'
import { formatDuration } from '../../lib/format.ts'
import { choose, confirm } from '../../ui/dialogs.tsx'
import type { MenuItem } from '../../ui/menu.tsx'
import { toast } from '../../ui/toasts.tsx'

const MUTE_SECONDS = [3600, 8 * 3600, 7 * 86_400]

function leaveIfOpen({ accountId, chatId }: ChatRef): void {
  const view = useView.getState()
  if (view.accountId === accountId && view.chatId === chatId) closeChat()
}

export const acceptRequest = ({ accountId, chatId }: ChatRef) => rpc.acceptChat(accountId, chatId)

export async function deleteChat(chat: ChatRef, name: string): Promise<void> {
  if (
    !(await confirm({
      title: t('chat.deleteTitle', { name }),
      body: t('chat.deleteBody'),
      action: t('common.delete'),
      danger: true,
    }))
  )
    return
  leaveIfOpen(chat)
  await rpc.deleteChat(chat.accountId, chat.chatId)
}

export function confirmBlock(name: string): Promise<boolean> {
  return confirm({
    title: t('chat.blockTitle', { name }),
    body: t('chat.blockBody'),
    action: t('chat.block'),
    danger: true,
  })
}

export async function blockChat(chat: ChatRef, name: string): Promise<void> {
  if (!(await confirmBlock(name))) return
  leaveIfOpen(chat)
  await rpc.blockChat(chat.accountId, chat.chatId)
}

async function clearChat({ accountId, chatId }: ChatRef, name: string): Promise<void> {
  if (
    !(await confirm({
      title: t('chat.clearTitle', { name }),
      body: t('chat.clearBody'),
      action: t('chat.clear'),
      danger: true,
    }))
  )
    return
  await rpc.deleteMessages(accountId, await rpc.getMessageIds(accountId, chatId, false, false))
}

async function leaveChat({ accountId, chatId }: ChatRef, name: string): Promise<void> {
  if (
    await confirm({
      title: t('chat.leaveTitle', { name }),
      body: t('chat.leaveBody'),
      action: t('chat.leave'),
      danger: true,
    })
  ) {
    await rpc.leaveGroup(accountId, chatId)
  }
}

async function muteChat({ accountId, chatId }: ChatRef, name: string): Promise<void> {
  const duration = await choose<T.MuteDuration>(
    { title: t('chat.muteTitle', { name }), body: t('chat.muteBody') },
    [
      ...MUTE_SECONDS.map((seconds) => ({
        label: formatDuration(seconds),
        value: { kind: 'Until' as const, duration: seconds },
      })),
      { label: t('chat.muteAlways'), value: { kind: 'Forever' } },
    ],
  )
  if (duration) await rpc.setChatMuteDuration(accountId, chatId, duration)
}

async function exportChat(chat: ChatRef, name: string): Promise<void> {
  const format = await choose<'text' | 'html'>(
    { title: t('chat.exportTitle', { name }), body: t('chat.exportBody') },
    [
      { label: t('chat.exportText'), value: 'text' },
      { label: t('chat.exportHtml'), value: 'html' },
    ],
  )
  const path = format && (await invoke('files.exportChat', { ...chat, format }))
  if (path) toast(t('files.saved', { path }))
}

/** What can be done with a chat as a whole, the same in the list and in its header. */
export function chatActions(chat: ChatRef, info: T.FullChat): MenuItem[] {
  const { accountId, chatId } = chat
  const { name, pinned, archived, chatType } = info
  const show = (visibility: T.ChatVisibility) => () => rpc.setChatVisibility(accountId, chatId, visibility)
  const markUnread = () => {
    // An open chat would be read again at once.
    leaveIfOpen(chat)
    return rpc.markfreshChat(accountId, chatId)
  }
  const canLeave =
    (chatType === 'Group' || chatType === 'InBroadcast') && info.selfInGroup && info.isEncrypted
  const canBlock =
    (chatType === 'Single' && !info.isSelfTalk && !info.isDeviceChat) || chatType === 'Mailinglist'

  return [
    pinned
      ? { label: t('chat.unpin'), icon: PinOff, run: show('Normal') }
      : { label: t('chat.pin'), icon: Pin, run: show('Pinned') },
    info.isMuted
      ? {
          label: t('chat.unmute'),
          icon: Bell,
          run: () => rpc.setChatMuteDuration(accountId, chatId, { kind: 'NotMuted' }),
        }
      : { label: t('chat.mute'), icon: BellOff, run: () => muteChat(chat, name) },
    info.freshMessageCounter > 0
      ? { label: t('chat.markRead'), icon: CheckCheck, run: () => rpc.marknoticedChat(accountId, chatId) }
      : !info.isSelfTalk &&
        chatType !== 'OutBroadcast' && {
          label: t('chat.markUnread'),
          icon: MessageSquareDot,
          run: markUnread,
        },
    archived
      ? { label: t('chat.unarchive'), icon: ArchiveRestore, run: show('Normal') }
      : { label: t('chat.archive'), icon: Archive, run: show('Archived') },
    { label: t('chat.export'), icon: FileDown, run: () => exportChat(chat, name) },
    'separator',
    { label: t('chat.clear'), icon: Eraser, run: () => clearChat(chat, name) },
    canLeave && { label: t('chat.leave'), icon: LogOut, danger: true, run: () => leaveChat(chat, name) },
    canBlock && { label: t('chat.block'), icon: Ban, danger: true, run: () => blockChat(chat, name) },
    { label: t('chat.delete'), icon: Trash2, danger: true, run: () => deleteChat(chat, name) },
  ]
}
