import { C, type T } from '@deltachat/jsonrpc-client'
import { t } from '@estuary/shared/i18n'
import {
  Bookmark,
  BookmarkX,
  CircleCheck,
  Copy,
  Forward,
  Info,
  Link2,
  MessageSquare,
  Pencil,
  RefreshCw,
  Reply,
  Sticker,
  Trash2,
  UserRound,
} from 'lucide-react'
import { messages } from '../../core/caches.ts'
import { rpc } from '../../core/client.ts'
import { openChat, openChatWith } from '../../core/navigation.ts'
import { copyText } from '../../ui/copy.ts'
import { type MenuItem, showMenu } from '../../ui/menu.tsx'
import { toast } from '../../ui/toasts.tsx'
import { editMessage, replyTo } from '../drafts/index.ts'
import { copyImageAction, fileActions } from '../media/index.ts'
import { copyMessages, deleteMessages, forwardMessages, saveMessages } from './actions.ts'
import { canEdit, isOrdinary, isOwn } from './facts.ts'
import { showMessageInfo } from './MessageInfo.tsx'
import { QuickReactions } from './Reactions.tsx'
import type { Scene } from './scene.ts'

function itemsFor(
  { chat, traits, toggleSelected }: Scene,
  message: T.Message,
  target: EventTarget | null,
): MenuItem[] {
  const { accountId } = chat
  const { id, savedMessageId, originalMsgId, file } = message
  const ordinary = isOrdinary(message)
  const selection = getSelection()?.toString()
  const link = target instanceof Element ? target.closest('a')?.getAttribute('href') : null
  const { open, save } = fileActions(accountId, id)

  const replyPrivately = async () =>
    replyTo({ accountId, chatId: await openChatWith(accountId, message.fromId) }, id)
  const showOriginal = async (originalId: number) =>
    openChat(accountId, (await messages.get(accountId, originalId)).chatId, originalId)
  const keepSticker = () =>
    rpc.miscSaveSticker(accountId, id, 'saved').then(() => toast(t('message.stickerKept')))

  return [
    ordinary && traits.canSend && { label: t('message.reply'), icon: Reply, run: () => replyTo(chat, id) },
    ordinary &&
      traits.chatType !== 'Single' &&
      message.fromId > C.DC_CONTACT_ID_LAST_SPECIAL && {
        label: t('message.replyPrivately'),
        icon: UserRound,
        run: replyPrivately,
      },
    canEdit(message, traits) && {
      label: t('message.edit'),
      icon: Pencil,
      run: () => editMessage(chat, message),
    },
    ordinary && { label: t('message.forward'), icon: Forward, run: () => forwardMessages(chat, [id]) },
    !!selection && { label: t('message.copySelection'), icon: Copy, run: () => copyText(selection) },
    !!link && { label: t('message.copyLink'), icon: Link2, run: () => copyText(link) },
    !selection &&
      message.text !== '' && { label: t('message.copy'), icon: Copy, run: () => copyMessages(chat, [id]) },
    ordinary &&
      !traits.isSelfTalk &&
      (savedMessageId
        ? {
            label: t('message.unsave'),
            icon: BookmarkX,
            run: () => rpc.deleteMessages(accountId, [savedMessageId]),
          }
        : { label: t('message.save'), icon: Bookmark, run: () => saveMessages(chat, [id]) }),
    originalMsgId !== null && {
      label: t('message.showOriginal'),
      icon: MessageSquare,
      run: () => showOriginal(originalMsgId),
    },
    'separator',
    !!file && message.viewType !== 'Webxdc' && open,
    !!file && save,
    target instanceof HTMLImageElement && copyImageAction(target),
    message.viewType === 'Sticker' && { label: t('message.keepSticker'), icon: Sticker, run: keepSticker },
    'separator',
    ordinary &&
      isOwn(message) &&
      traits.canSend &&
      !traits.isSelfTalk && {
        label: t('message.resend'),
        icon: RefreshCw,
        run: () => rpc.resendMessages(accountId, [id]),
      },
    { label: t('message.select'), icon: CircleCheck, run: () => toggleSelected(id) },
    { label: t('message.info'), icon: Info, run: () => showMessageInfo(accountId, id) },
    { label: t('common.delete'), icon: Trash2, danger: true, run: () => deleteMessages(chat, [id]) },
  ]
}

export const canReact = ({ traits }: Scene, message: T.Message): boolean => traits.canSend && !message.isInfo

export function showMessageMenu(
  anchor: DOMRect,
  scene: Scene,
  message: T.Message,
  target: EventTarget | null = null,
): void {
  showMenu(
    anchor,
    itemsFor(scene, message, target),
    (close) =>
      canReact(scene, message) && (
        <QuickReactions accountId={scene.chat.accountId} message={message} anchor={anchor} close={close} />
      ),
  )
}
