import type { T } from '@deltachat/jsonrpc-client'
import type { Context } from '../context.ts'
import { Pump } from '../pump.ts'
import { handOver, isSettled } from './hand-over.ts'
import { lateAttachments } from './late-attachments.ts'

/** After these, a chat that was still being joined may be ready, or a message may have left the core's queue. */
const NEWS: T.EventType['kind'][] = [
  'ChatModified',
  'ContactsChanged',
  'SecurejoinJoinerProgress',
  'IncomingMsg',
  'MsgDelivered',
  'MsgFailed',
  'ImapConnected',
  'EventChannelOverflow',
]

/**
 * How many messages of a chat are under way at once. Each new one makes the core try its oldest again, and
 * the core gives up on a message at the seventh try.
 */
const WINDOW = 5

/** Hands queued messages to the core, each once and in order. One chat that cannot take them holds up no other. */
export function outbox(context: Context): Pump {
  const { rpc, accountId, state } = context
  /** Messages that the core was seen to be working on, and of which no news has come since. */
  const pending = new Set<number>()
  const fetchLater = lateAttachments(context, () => pump.kick())

  /** Removes a message from the queue if its fate is settled, and says whether it was. */
  async function settle(key: string, messageId: number): Promise<boolean> {
    if (pending.has(messageId)) return false
    pending.add(messageId)
    try {
      if (!(await isSettled(context, messageId))) return false
      state.commit([state.outbox.remove(key)])
    } catch (error) {
      pending.delete(messageId)
      throw error
    }
    pending.delete(messageId)
    return true
  }

  const pump: Pump = new Pump('Sending', async () => {
    const underWay = new Map<number, number>()
    /** Chats whose next message waits for its attachment. */
    const fetching = new Set<number>()
    const failures: unknown[] = []
    for (const [key, message] of state.outbox.rows) {
      if (pump.stopped) return
      const { chatId, messageId, handedOver, link } = message
      const count = underWay.get(chatId) ?? 0
      if (count >= WINDOW) continue
      underWay.set(chatId, count + 1)
      try {
        if (handedOver && messageId) {
          if (await settle(key, messageId)) underWay.set(chatId, count)
        } else if (link) {
          fetchLater(link)
          fetching.add(chatId)
        } else if (fetching.has(chatId)) continue
        else if (await rpc.canSend(accountId, chatId)) await handOver(context, key, message)
        else underWay.set(chatId, WINDOW)
      } catch (error) {
        underWay.set(chatId, WINDOW)
        failures.push(error)
      }
    }
    if (failures.length > 0) throw new AggregateError(failures)
  })

  state.committed.on(() => pump.kick())
  context.events.on((batch) => {
    for (const { event } of batch) {
      if (event.kind === 'MsgDelivered' || event.kind === 'MsgFailed') pending.delete(event.msgId)
      // News may have been lost, also with a core that ended.
      if (event.kind === 'ImapConnected' || event.kind === 'EventChannelOverflow') pending.clear()
      if (NEWS.includes(event.kind)) pump.kick()
      // The core's pause after a failed submission grows without limit, and it does not end when the relay is back.
      if (event.kind === 'ImapConnected') rpc.maybeNetwork().catch(() => {})
    }
  })
  return pump
}
