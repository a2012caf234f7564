import type { RawClient, T } from '@deltachat/jsonrpc-client'
import type { Attachment, ChatRef, Draft } from '@estuary/shared/drafts'
import { putDraft } from './core-draft.ts'
import type { Journal } from './journal.ts'

/** The core's draft, if it was made from this very attachment. Two polls have the same name and size. */
async function triedApp(
  rpc: RawClient,
  journal: Journal,
  chat: ChatRef,
  file: Attachment,
): Promise<T.Message | undefined> {
  const present = await rpc.getDraft(chat.accountId, chat.chatId)
  const isSameFile = present?.fileName === file.name && present.fileBytes === file.size
  return isSameFile && !journal.triesOtherApp(chat, file) ? present : undefined
}

/** The core changes a draft's quote only by making a new draft, so the app's updates are carried over. */
async function requote(rpc: RawClient, chat: ChatRef, draft: Draft, messageId: number): Promise<number> {
  const updates = JSON.parse(await rpc.getWebxdcStatusUpdates(chat.accountId, messageId, 0)) as object[]
  const newId = await putDraft(rpc, chat, draft)
  for (const update of updates)
    await rpc.sendWebxdcStatusUpdate(chat.accountId, newId, JSON.stringify(update), null)
  return newId
}

/**
 * Like `putDraft`, but keeps what was done in an app while it was tried. A new draft would close the app,
 * so a changed quote is applied only for sending.
 */
export async function putKeepingApp(
  rpc: RawClient,
  journal: Journal,
  { chat, draft }: { chat: ChatRef; draft: Draft },
  purpose: 'keep' | 'send',
): Promise<number> {
  const [file] = draft.attachments
  if (file?.viewType !== 'Webxdc') return putDraft(rpc, chat, draft)
  const tried = await triedApp(rpc, journal, chat, file)
  const messageId = tried?.id ?? (await putDraft(rpc, chat, draft))
  journal.setTriedApp(chat, file)
  if (!tried || purpose === 'keep') return messageId
  const quoteId = tried.quote?.kind === 'WithMessage' ? tried.quote.messageId : null
  return quoteId === draft.quoteId ? messageId : requote(rpc, chat, draft, messageId)
}
