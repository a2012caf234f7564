import { C, type T } from '@deltachat/jsonrpc-client'
import { t } from '@estuary/shared/i18n'
import { isSameDay } from '../../lib/format.ts'
import type { Scene } from './scene.ts'

const GROUP_GAP_SECONDS = 300

export const isOwn = (message: T.Message): boolean => message.fromId === C.DC_CONTACT_ID_SELF

export function isUnread(message: T.Message | undefined): boolean {
  return (
    !!message &&
    !message.isInfo &&
    (message.state === C.DC_STATE_IN_FRESH || message.state === C.DC_STATE_IN_NOTICED)
  )
}

/** Something that a person wrote or sent, and so can be answered, forwarded and saved. */
export const isOrdinary = (message: T.Message): boolean => !message.isInfo && message.viewType !== 'Call'

/** The tilde marks a name that a bot or mailing list gave, and that nobody has checked. */
export const senderName = (message: T.Message): string =>
  message.overrideSenderName ? `~${message.overrideSenderName}` : message.sender.displayName

export function canEdit(message: T.Message, chat: Scene['traits']): boolean {
  return (
    isOwn(message) &&
    chat.canSend &&
    chat.isEncrypted &&
    message.text !== '' &&
    isOrdinary(message) &&
    !message.hasHtml
  )
}

/** Whether two neighbours belong to one run of messages from the same sender. */
export function continues(first: T.Message | undefined, second: T.Message | undefined): boolean {
  if (!first || !second || first.isInfo || second.isInfo) return false
  const sameSender = first.fromId === second.fromId && first.overrideSenderName === second.overrideSenderName
  return (
    sameSender &&
    Math.abs(second.timestamp - first.timestamp) < GROUP_GAP_SECONDS &&
    isSameDay(first.sortTimestamp, second.sortTimestamp)
  )
}

/** One short line for a message. */
export function summaryOf({ text, viewType, fileName }: T.Message): string {
  if (text) return text.slice(0, 200)
  if (viewType === 'Voice') return t('message.voice')
  if (viewType === 'Image') return t('message.image')
  return viewType === 'Sticker' ? t('message.sticker') : (fileName ?? '')
}
