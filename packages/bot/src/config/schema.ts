import { LIMITS } from '@estuary/shared/limits'
import * as v from 'valibot'
import { BUILT_IN_COMMANDS } from '../commands/phrases.ts'
import * as is from './values.ts'

const MIB = 1024 * 1024
const EVENTS = ['INSERT', 'UPDATE', 'DELETE'] as const

const destinations = v.nullish(
  is.list(
    v.pipe(
      is.invite,
      v.check(
        ({ to }) => to !== 'channel',
        "is a channel, where only its owner writes. For the bot's own, use channel_name.",
      ),
    ),
  ),
  [],
)

const delivery = {
  template: is.filledText,
  channel_name: v.nullish(v.pipe(is.filledText, v.trim())),
  attachment: v.nullish(is.filledText),
  parse_chatid: is.flag,
  chats: destinations,
}

const patience = (retries: number) => ({
  timeout: is.wholeNumber(1, 600, 10),
  retries: is.wholeNumber(0, 100, retries),
})

// An empty value, such as one that YAML took for a comment, must not leave the hook open.
const webhook = is.section({ ...delivery, bearer_auth: v.optional(is.bearerToken) })

const postgresHook = is.section({
  ...delivery,
  event: v.nullish(
    is.parsed(
      (input, refuse) =>
        EVENTS.find((event) => event === input.toUpperCase()) ?? refuse('must be INSERT, UPDATE or DELETE.'),
    ),
    'INSERT',
  ),
  columns: v.nullish(is.list(is.filledText)),
  host: v.pipe(
    is.filledText,
    v.regex(
      /^(?!.*:\/\/)/,
      'must be a host name, not a URL. The role, its password and the database have keys of their own.',
    ),
  ),
  port: is.wholeNumber(1, 65_535, 5432),
  ssl: is.flag,
  user: is.filledText,
  password: v.nullish(is.text, ''),
  database: is.filledText,
  table: is.filledText,
})

const customCommand = is.section({
  url: is.webAddress,
  description: v.nullish(is.text, ''),
  include_payload: is.flag,
  include_chatid: is.flag,
  bearer_auth: v.nullish(is.bearerToken),
  ...patience(2),
})

const rawRule = is.section({
  chats: is.list(is.invite),
  template: is.filledText,
  hook: v.nullish(is.webAddress),
  forward_to: destinations,
  bearer_auth: v.nullish(is.bearerToken),
  include_bots: is.flag,
  ...patience(10),
})

const commandName = v.pipe(
  v.string(),
  v.regex(/^[\p{L}\p{N}_-]+$/u, 'a command name has only letters, digits, "_" and "-". Leave the slash out.'),
  v.check(
    (name) => !BUILT_IN_COMMANDS.some((builtIn) => builtIn === name.toLowerCase()),
    'is a built-in command. Choose another name.',
  ),
)

export const configSchema = is.section({
  qr: is.signUpLink,
  data_dir: v.nullish(is.filledText, '.data'),
  display_name: v.nullish(is.filledText, 'Delta Fastbot'),
  avatar: v.nullish(is.filledText),
  listen_address: v.nullish(is.listenAddress, '0.0.0.0:8080'),
  translations: is.named(v.string(), is.filledText),
  webhooks: is.named(v.string(), webhook),
  postgres_hooks: v.nullish(is.list(postgresHook), []),
  custom_commands: is.named(commandName, customCommand),
  raw_messages: v.nullish(is.list(rawRule), []),
  max_attachment_mib: is.wholeNumber(1, LIMITS.attachmentBytes / MIB, 15),
  allow_private_attachments: v.nullish(
    v.lazy((input) => (Array.isArray(input) ? is.list(is.filledText) : is.flag)),
    'false',
  ),
})

export type Config = v.InferOutput<typeof configSchema>
export type Webhook = v.InferOutput<typeof webhook>
export type PostgresHook = v.InferOutput<typeof postgresHook>
export type CustomCommand = v.InferOutput<typeof customCommand>
export type RawRule = v.InferOutput<typeof rawRule>
/** What webhooks and PostgreSQL hooks have in common. */
export type Delivery = Pick<Webhook, keyof typeof delivery>
