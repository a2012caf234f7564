import { existsSync } from 'node:fs'
import { C, type RawClient } from '@deltachat/jsonrpc-client'
import type { ChatRef, Draft } from '@estuary/shared/drafts'
import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { LIMITS } from '@estuary/shared/limits'

/** Makes one message's worth of a draft the core's draft of the chat, and returns its message id. */
export async function putDraft(
  rpc: RawClient,
  { accountId, chatId }: ChatRef,
  { text, quoteId, attachments: [file] }: Draft,
): Promise<number> {
  if (file && !existsSync(file.path)) throw new UserError(t('files.gone', { name: file.name }))
  // The quoted message may have been deleted since. The reply is then sent without it.
  const [quote = null] = quoteId === null ? [] : await rpc.getExistingMsgIds(accountId, [quoteId])
  await rpc.miscSetDraft(
    accountId,
    chatId,
    text,
    file?.path ?? null,
    file?.name ?? null,
    quote,
    file?.viewType ?? null,
  )
  const draft = await rpc.getDraft(accountId, chatId)
  if (!draft) throw new UserError(t('composer.cannotSend'))
  return draft.id
}

export async function readDraft(rpc: RawClient, { accountId, chatId }: ChatRef): Promise<Draft | null> {
  const message = await rpc.getDraft(accountId, chatId)
  if (!message) return null
  const { text, quote, file, fileName, fileBytes, viewType } = message
  const kind = viewType === 'Text' || viewType === 'Unknown' || viewType === 'Call' ? 'File' : viewType
  return {
    text,
    quoteId: quote?.kind === 'WithMessage' ? quote.messageId : null,
    attachments: file ? [{ path: file, name: fileName ?? '', size: fileBytes, viewType: kind }] : [],
  }
}

/** Throws if the relay is known to refuse the file. The core shrinks images, so they are not judged. */
export async function assertFitsRelay(
  rpc: RawClient,
  accountId: number,
  { attachments: [file] }: Draft,
): Promise<void> {
  if (!file || file.viewType === 'Image' || file.size <= LIMITS.chatmailAttachmentBytes) return
  if ((await rpc.getConfig(accountId, 'is_chatmail')) !== '1') return
  throw new UserError(
    t('files.tooLargeForRelay', { name: file.name, limit: LIMITS.chatmailAttachmentBytes / 2 ** 20 }),
  )
}

/** Finishes a send that a crash cut off. Returns false if it had not begun. */
export async function resumeSend(rpc: RawClient, accountId: number, messageId: number): Promise<boolean> {
  if ((await rpc.getExistingMsgIds(accountId, [messageId])).length === 0) return true
  const { state } = await rpc.getMessage(accountId, messageId)
  // The core stores a message before it queues the mail. A second copy has the same Message-ID, and recipients drop it.
  if (state === C.DC_STATE_OUT_PENDING) await rpc.resendMessages(accountId, [messageId])
  return state !== C.DC_STATE_OUT_DRAFT
}
