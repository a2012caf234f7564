import { C, type T } from '@deltachat/jsonrpc-client'
import { CoreCallError } from '@estuary/core-host'
import { welcomeText } from '../commands/built-in.ts'
import { runCommand } from '../commands/dispatch.ts'
import { say } from '../commands/phrases.ts'
import type { Context } from '../context.ts'
import { log } from '../log.ts'
import { Pump } from '../pump.ts'
import type { Change } from '../state/journal.ts'
import { forward, rulesFor } from './forwarding.ts'

const TRIES_PER_MESSAGE = 3
/** How long a message, and the later ones of its chat, wait for an attachment that travels in a second mail. */
const ATTACHMENT_PATIENCE_MS = 5 * 60_000

const NEWS: T.EventType['kind'][] = [
  'IncomingMsg',
  'IncomingMsgBunch',
  'MsgsChanged',
  'EventChannelOverflow',
  'ImapInboxIdle',
]

/**
 * Handles each incoming message once. Events only wake it: what is new follows from a cursor, which moves in the
 * same commit that holds the message's effects.
 */
export function inbox(context: Context): Pump {
  const { rpc, accountId, state } = context
  const newcomers = new Set<number>()
  /** The chats that have a message waiting, as far as this run has come. */
  const held = new Set<number>()
  let deadline: NodeJS.Timeout | undefined
  let failures = 0

  async function handle(messageId: number, done: Change[]): Promise<void> {
    const message = (await rpc.getMessages(accountId, [messageId]))[messageId]
    const key = String(messageId)
    const wasIncomplete = state.incomplete.rows.has(key)
    if (wasIncomplete) done = [...done, state.incomplete.remove(key)]
    if (message?.kind !== 'message' || message.fromId <= C.DC_CONTACT_ID_LAST_SPECIAL || message.isInfo)
      return state.commit(done)

    const isPartial = message.downloadState === 'Available' || message.downloadState === 'InProgress'
    const patience = message.receivedTimestamp * 1000 + ATTACHMENT_PATIENCE_MS - Date.now()
    if (held.has(message.chatId) || (isPartial && patience > 0)) {
      if (!wasIncomplete) state.commit([...done, state.incomplete.put(key, true)])
      held.add(message.chatId)
      deadline ??= setTimeout(() => pump.kick(), patience).unref()
      return
    }
    if (isPartial)
      log.warn(`The attachment of message ${messageId} in chat ${message.chatId} did not arrive.`)
    const effects = await effectsOf(context, message).catch((error: unknown) => {
      // One message that the core cannot deal with must not hold up all later ones.
      if (!(error instanceof CoreCallError) || ++failures < TRIES_PER_MESSAGE) throw error
      log.error(`Message ${messageId} in chat ${message.chatId} is skipped: ${error.message}`)
      return []
    })
    state.commit([...effects, ...done])
    failures = 0
    await rpc.markseenMsgs(accountId, [messageId])
  }

  const pump: Pump = new Pump('Reading messages', async () => {
    held.clear()
    clearTimeout(deadline)
    deadline = undefined
    for (const chatId of newcomers) {
      state.commit([state.send(chatId, welcomeText(context))])
      newcomers.delete(chatId)
    }
    for (const key of state.incomplete.rows.keys()) await handle(Number(key), [])
    await rpc.setConfig(accountId, 'last_msg_id', state.settings.rows.get('cursor') ?? '0')
    for (const messageId of await rpc.getNextMsgs(accountId)) {
      if (pump.stopped) return
      await handle(messageId, [state.settings.put('cursor', String(messageId))])
    }
  })

  context.events.on((batch) => {
    for (const { event } of batch) {
      if (event.kind === 'SecurejoinInviterProgress' && event.chatType === 'Single')
        newcomers.add(event.chatId)
      if (newcomers.size > 0 || NEWS.includes(event.kind)) pump.kick()
    }
  })
  return pump
}

async function effectsOf(context: Context, message: T.Message): Promise<Change[]> {
  const { rpc, accountId, state, config } = context
  const chat = await rpc.getBasicChatInfo(accountId, message.chatId)
  if (chat.isContactRequest) await rpc.acceptChat(accountId, chat.id)
  if (message.downloadState === 'Undecipherable') return []
  // Two bots that answer each other would never stop.
  if (message.isBot) return forward(context, message)

  // A command is not forwarded, since it may hold a token.
  const commandEffects = await runCommand(context, message, chat)
  if (commandEffects) return commandEffects
  if (rulesFor(context, chat.id).length > 0) return forward(context, message)
  return chat.chatType === 'Single' ? [state.send(chat.id, say(config, 'reply_hint'))] : []
}
