import { render } from '../template.ts'

export const USER_COMMANDS = ['help', 'info', 'support', 'welcome', 'admin_token'] as const
export const ADMIN_COMMANDS = ['broadcast', 'new_admin_token', 'set_welcome_message'] as const
export const BUILT_IN_COMMANDS = [...USER_COMMANDS, ...ADMIN_COMMANDS]

/** All that the bot says in chats. `translations` replaces any of it. */
export const PHRASES = {
  available_commands: 'Commands',
  admin_commands: 'Admin commands',

  help: 'Show this list',
  info: 'Show details about the bot and this chat',
  support: 'Write to the admins',
  welcome: 'Show the welcome message',
  admin_token: 'Use a token to become an admin',
  broadcast: 'Send a message to every user',
  new_admin_token: 'Make a token for another admin',
  set_welcome_message: 'Change the welcome message',

  reply_welcome: 'Hello, I am {name}. Send /help to see what I can do.',
  reply_hint: 'Send /help to see what I can do.',
  reply_info: '{name}\nAddress: {address}\nInvite: {invite}\nId of this chat: {chat_id}',
  reply_channel: 'Channel {name}: {invite}',
  reply_unknown_command: 'I do not know /{command}. Send /help to see what I can do.',
  reply_did_you_mean: 'I do not know /{command}. Did you mean /{nearest}?',
  reply_private_only: 'Send /{command} to me in a private chat.',
  reply_admins_only: 'Only admins can use /{command}.',
  reply_needs_text: 'Write your text after /{command}.',
  reply_service_failed: '/{command} did not work, because the service behind it failed. Try again later.',
  reply_no_attachment: '(The attachment could not be included.)',
  reply_support_request: '{user} ({address}) asks for support:\n{text}',
  reply_support_sent: 'The admins have your request and your contact.',
  reply_no_admins: 'This bot has no admin yet.',
  reply_token_invalid: 'That token is unknown or used up.',
  reply_token_unencrypted: 'Admins need an encrypted chat. Open my invite link, then send the token again.',
  reply_now_admin: 'You are an admin now. Send /help to see your new commands.',
  reply_already_admin: 'You are an admin already. The token was not used.',
  reply_new_token: 'This works once. Whoever sends it to me becomes an admin:\n/admin_token {token}',
  reply_broadcast_sent: 'Sent. Recipients: {count}',
  reply_welcome_set: 'The welcome message is changed.',
}

export type Phrase = keyof typeof PHRASES

interface Wording {
  translations: Map<string, string>
}

export function say(
  { translations }: Wording,
  phrase: Phrase,
  fields: Record<string, string | number> = {},
): string {
  return render(translations.get(phrase) ?? PHRASES[phrase], fields)
}

export function withoutAttachment(wording: Wording, text: string): string {
  return `${text}\n\n${say(wording, 'reply_no_attachment')}`.trim()
}
