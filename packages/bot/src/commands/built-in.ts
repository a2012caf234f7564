import { randomBytes } from 'node:crypto'
import type { T } from '@deltachat/jsonrpc-client'
import { channelInvites } from '../chat/directory.ts'
import type { Context } from '../context.ts'
import type { Change } from '../state/journal.ts'
import { ADMIN_COMMANDS, type BUILT_IN_COMMANDS, type Phrase, say, USER_COMMANDS } from './phrases.ts'

export interface Invocation {
  message: T.Message
  /** What follows the command's name. */
  argument: string
  isAdmin: boolean
  isPrivate: boolean
  /** The change that answers with a phrase. */
  reply: (phrase: Phrase, fields?: Record<string, string | number>) => Change
}

/** A command does nothing itself. It returns its effects, which are committed together with "this is handled". */
type Command = (context: Context, invocation: Invocation) => Change[] | Promise<Change[]>

export const newToken = (): string => randomBytes(16).toString('hex')

export function welcomeText({ state, config }: Context): string {
  return state.settings.rows.get('welcome') ?? say(config, 'reply_welcome', { name: config.display_name })
}

export const builtIn: Record<(typeof BUILT_IN_COMMANDS)[number], Command> = {
  help({ config, state }, { message, isAdmin, isPrivate }) {
    const line = (name: string, description: string) =>
      description ? `/${name} – ${description}` : `/${name}`
    const builtInLines = (names: readonly Phrase[]) => names.map((name) => line(name, say(config, name)))
    const lines = [say(config, 'available_commands'), ...builtInLines(USER_COMMANDS)]
    for (const [name, { description }] of config.custom_commands)
      lines.push(line(name, config.translations.get(name) ?? description))
    if (isAdmin && isPrivate) lines.push('', say(config, 'admin_commands'), ...builtInLines(ADMIN_COMMANDS))
    return [state.send(message.chatId, lines.join('\n'))]
  },

  async info(context, { message, isAdmin, isPrivate }) {
    const { config, address, invite, state } = context
    const lines = [
      say(config, 'reply_info', { name: config.display_name, address, invite, chat_id: message.chatId }),
    ]
    // A channel's link lets anyone read what the hooks send.
    for (const { name, link } of isAdmin && isPrivate ? await channelInvites(context) : [])
      lines.push(say(config, 'reply_channel', { name, invite: link }))
    return [state.send(message.chatId, lines.join('\n'))]
  },

  async support({ rpc, accountId, state, files, config }, { message: { sender }, argument, reply }) {
    if (state.admins.rows.size === 0) return [reply('reply_no_admins')]
    const fields = { user: sender.displayName, address: sender.address, text: argument || '–' }
    const text = say(config, 'reply_support_request', fields)
    const attachment = await files.save('contact.vcf', await rpc.makeVcard(accountId, [sender.id]))
    const changes = [reply('reply_support_sent')]
    for (const admin of state.admins.rows.keys())
      changes.push(
        state.send(await rpc.createChatByContactId(accountId, Number(admin)), { text, attachment }),
      )
    return changes
  },

  welcome: (context, { message }) => [context.state.send(message.chatId, welcomeText(context))],

  admin_token({ state }, { message, argument, isAdmin, reply }) {
    if (isAdmin) return [reply('reply_already_admin')]
    // The sender of plain mail can be forged.
    if (!message.showPadlock) return [reply('reply_token_unencrypted')]
    if (!state.tokens.rows.has(argument)) return [reply('reply_token_invalid')]
    return [
      state.tokens.remove(argument),
      state.admins.put(String(message.fromId), true),
      reply('reply_now_admin'),
    ]
  },

  async broadcast({ rpc, accountId, state }, { argument, reply }) {
    if (!argument) return [reply('reply_needs_text')]
    const changes: Change[] = []
    for (const contact of await rpc.getContacts(accountId, 0, null)) {
      const chatId = contact.isBot ? null : await rpc.getChatIdByContactId(accountId, contact.id)
      if (chatId) changes.push(state.send(chatId, argument))
    }
    return [...changes, reply('reply_broadcast_sent', { count: changes.length })]
  },

  new_admin_token({ state }, { reply }) {
    const token = newToken()
    return [state.tokens.put(token, true), reply('reply_new_token', { token })]
  },

  set_welcome_message: ({ state }, { argument, reply }) =>
    argument
      ? [state.settings.put('welcome', argument), reply('reply_welcome_set')]
      : [reply('reply_needs_text')],
}
