import { C } from '@deltachat/jsonrpc-client'
import { CoreCallError } from '@estuary/core-host'
import { withoutAttachment } from '../commands/phrases.ts'
import type { Context } from '../context.ts'
import { causeOf, log } from '../log.ts'
import type { Outgoing } from '../state/state.ts'

/**
 * The core and the journal cannot commit together. So the message becomes a draft first, and the draft's id is
 * noted before it is sent. After a crash, the state of that id tells how far things got.
 */
export async function handOver(context: Context, key: string, message: Outgoing): Promise<void> {
  const { rpc, accountId, state, files } = context
  const { chatId, messageId } = message
  const earlier =
    messageId === undefined ? undefined : (await rpc.getMessages(accountId, [messageId]))[messageId]

  if (earlier?.kind !== 'message' || earlier.state === C.DC_STATE_OUT_DRAFT) {
    await draftAndSend(context, key, message)
  } else if (earlier.state < C.DC_STATE_OUT_DELIVERED) {
    // It may or may not be in the core's own queue. A copy has the same Message-ID, so nobody sees it twice.
    await rpc.resendMessages(accountId, [earlier.id])
  }
  const sentId = state.outbox.rows.get(key)?.messageId
  state.commit([state.outbox.put(key, { chatId, text: '', messageId: sentId, handedOver: true })])
  if (message.attachment) files.release(message.attachment.file)
}

async function draftAndSend(context: Context, key: string, message: Outgoing): Promise<void> {
  const { rpc, accountId, state, files, config } = context
  const { chatId, text, attachment } = message
  try {
    const file = attachment ? files.pathOf(attachment.file) : null
    await rpc.miscSetDraft(accountId, chatId, text, file, attachment?.name ?? null, null, null)
    const draft = await rpc.getDraft(accountId, chatId)
    if (!draft) throw new Error(`The core kept no draft for chat ${chatId}`)
    state.commit([state.outbox.put(key, { ...message, messageId: draft.id })])
    await rpc.miscSendDraft(accountId, chatId)
  } catch (error) {
    // A file that the core refuses, such as a broken app, must not hold up its chat for ever.
    if (!attachment || !(error instanceof CoreCallError) || !(await rpc.canSend(accountId, chatId)))
      throw error
    log.warn(`A message for chat ${chatId} goes without its attachment: ${causeOf(error)}`)
    await draftAndSend(context, key, { chatId, text: withoutAttachment(config, text) })
  }
}

/** A message that the core has given up on while the relay only put it off, as a rate limit does, is queued again. */
export async function isSettled({ rpc, accountId }: Context, messageId: number): Promise<boolean> {
  const message = (await rpc.getMessages(accountId, [messageId]))[messageId]
  // It has disappeared, as the chat's timer asks.
  if (message?.kind !== 'message') return true
  if (message.state !== C.DC_STATE_OUT_FAILED) return message.state >= C.DC_STATE_OUT_DELIVERED
  if (
    message.error?.includes('Number of retries exceeded') &&
    (await rpc.canSend(accountId, message.chatId))
  ) {
    await rpc.resendMessages(accountId, [messageId])
    return false
  }
  log.error(`A message for chat ${message.chatId} was not delivered: ${message.error}`)
  return true
}
