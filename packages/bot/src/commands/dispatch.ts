import { randomUUID } from 'node:crypto'
import type { T } from '@deltachat/jsonrpc-client'
import { nearest } from '../config/nearest.ts'
import type { CustomCommand } from '../config/schema.ts'
import type { Context } from '../context.ts'
import type { Change } from '../state/journal.ts'
import { builtIn, type Invocation } from './built-in.ts'
import { ADMIN_COMMANDS, BUILT_IN_COMMANDS, say, USER_COMMANDS } from './phrases.ts'

/** A token that was posted in a group is safest used up at once. */
const WORKS_IN_GROUPS = ['help', 'info', 'admin_token']

/** The effects of a command, or nothing if the message is no command for this bot. */
export async function runCommand(
  context: Context,
  message: T.Message,
  chat: T.BasicChat,
): Promise<Change[] | undefined> {
  const { config, state } = context
  const isPrivate = chat.chatType === 'Single'
  const [, command, argument = ''] =
    /^\/([\p{L}\p{N}_-]{1,100})(?:\s+(.*))?$/su.exec(message.text.trim()) ?? []
  if (!command || !(isPrivate || chat.chatType === 'Group')) return undefined

  const isAdmin = message.showPadlock && state.admins.rows.has(String(message.fromId))
  const reply: Invocation['reply'] = (phrase, fields) =>
    state.send(chat.id, say(config, phrase, { command, ...fields }))
  const invocation = { message, argument, isAdmin, isPrivate, reply }
  // Phones like to capitalise.
  const isMeant = (name: string) => name.toLowerCase() === command.toLowerCase()
  const builtInName = BUILT_IN_COMMANDS.find(isMeant)
  const custom = [...config.custom_commands].find(([name]) => isMeant(name))

  if (!isPrivate && !WORKS_IN_GROUPS.some(isMeant))
    return builtInName || custom ? [reply('reply_private_only')] : undefined
  if (ADMIN_COMMANDS.some(isMeant) && !isAdmin) return [reply('reply_admins_only')]
  if (builtInName) return builtIn[builtInName](context, invocation)
  if (custom) return [callService(context, ...custom, invocation)]

  const offered = [...(isAdmin ? BUILT_IN_COMMANDS : USER_COMMANDS), ...config.custom_commands.keys()]
  const guess = nearest(command, offered)
  return [guess ? reply('reply_did_you_mean', { nearest: guess }) : reply('reply_unknown_command')]
}

function callService(
  { state, config }: Context,
  command: string,
  service: CustomCommand,
  invocation: Invocation,
): Change {
  const { chatId, id, text, timestamp, sender } = invocation.message
  const payload = {
    text,
    argument: invocation.argument,
    sender: { name: sender.displayName, address: sender.address, is_admin: invocation.isAdmin },
    message_id: id,
    timestamp,
  }
  return state.calls.put(randomUUID(), {
    lane: `${chatId}/${command}`,
    label: `The service of /${command}`,
    service: { command },
    body: {
      command,
      ...(service.include_payload && payload),
      ...(service.include_chatid && { chat_id: chatId }),
    },
    retriesLeft: service.retries,
    failures: 0,
    reply: { chatId, apology: say(config, 'reply_service_failed', { command }) },
  })
}
