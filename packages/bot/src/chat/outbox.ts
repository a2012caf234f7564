import { C, type T } from '@deltachat/jsonrpc-client'
import { CoreCallError } from '@estuary/core-host'
import { withoutAttachment } from '../commands/phrases.ts'
import type { Context } from '../context.ts'
import { causeOf, log } from '../log.ts'
import { Pump } from '../pump.ts'
import type { Outgoing } from '../state/state.ts'

/** After these, a chat that was still being joined may be ready. */
const CHAT_EVENTS: T.EventType['kind'][] = [
  'ChatModified',
  'ContactsChanged',
  'SecurejoinJoinerProgress',
  'IncomingMsg',
]

/** Hands queued messages to the core, each once and in order. One chat that cannot take them holds up no other. */
export function outbox(context: Context): Pump {
  const { rpc, accountId, state } = context

  const pump: Pump = new Pump('Sending', async () => {
    const waiting = new Set<number>()
    const failures: unknown[] = []
    for (const [key, message] of state.outbox.rows) {
      if (pump.stopped) return
      if (waiting.has(message.chatId)) continue
      try {
        if (await rpc.canSend(accountId, message.chatId)) await handOver(context, key, message)
        else waiting.add(message.chatId)
      } catch (error) {
        waiting.add(message.chatId)
        failures.push(error)
      }
    }
    if (failures.length > 0) throw new AggregateError(failures)
  })

  state.committed.on(() => pump.kick())
  context.events.on((batch) => {
    for (const { event } of batch) {
      if (CHAT_EVENTS.includes(event.kind)) pump.kick()
      // The core's pause after a failed submission grows without limit, and it does not end when the relay is back.
      if (event.kind === 'ImapConnected') rpc.maybeNetwork().catch(() => {})
      if (event.kind === 'MsgFailed') void reportFailure(context, event.msgId)
    }
  })
  return pump
}

/**
 * The core and the journal cannot commit together. So the message becomes a draft first, and the draft's id is
 * noted before it is sent. After a crash, the state of that id tells how far things got.
 */
async function handOver(context: Context, key: string, message: Outgoing): Promise<void> {
  const { rpc, accountId, state, files } = context
  const { messageId } = message
  const earlier =
    messageId === undefined ? undefined : (await rpc.getMessages(accountId, [messageId]))[messageId]

  if (earlier?.kind !== 'message' || earlier.state === C.DC_STATE_OUT_DRAFT) {
    await draftAndSend(context, key, message)
  } else if (earlier.state < C.DC_STATE_OUT_DELIVERED) {
    // It may or may not be in the core's own queue. A copy has the same Message-ID, so nobody sees it twice.
    await rpc.resendMessages(accountId, [earlier.id])
  }
  state.commit([state.outbox.remove(key)])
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

async function reportFailure({ rpc, accountId }: Context, messageId: number): Promise<void> {
  // The core also reports its own handshake mails, which cannot be loaded.
  const message = await rpc.getMessage(accountId, messageId).catch(() => undefined)
  if (message) log.error(`A message for chat ${message.chatId} was not delivered: ${message.error}`)
}
