import { PHRASES } from '../commands/phrases.ts'
import { isLoopback } from '../http/addresses.ts'
import { placeholders } from '../template.ts'
import { suggestion } from './nearest.ts'
import type { Config, Delivery } from './schema.ts'
import type { KeyPath } from './source.ts'

export type Finding = [path: KeyPath, message: string]

/** Finds what is valid but unlikely to be meant. */
export function* review(config: Config): Generator<Finding> {
  const { host } = config.listen_address
  for (const [name, hook] of config.webhooks) {
    if (!hook.bearer_auth && !isLoopback(host))
      yield [
        ['webhooks', name],
        `has no bearer_auth, so anyone who can reach ${host} can send messages through it.`,
      ]
    yield* reviewDelivery(['webhooks', name], hook)
  }

  for (const [index, hook] of config.postgres_hooks.entries()) {
    yield* reviewDelivery(['postgres_hooks', index], hook)
    if (hook.columns)
      yield* reviewTemplate(['postgres_hooks', index, 'template'], hook.template, hook.columns)
  }

  for (const [index, rule] of config.raw_messages.entries()) {
    if (!rule.hook && rule.forward_to.length === 0)
      yield [['raw_messages', index], 'has neither hook nor forward_to, so it does nothing.']
    yield* reviewTemplate(['raw_messages', index, 'template'], rule.template, ['user', 'body'])
  }

  const phrases = [...Object.keys(PHRASES), ...config.custom_commands.keys()]
  for (const key of config.translations.keys())
    if (!phrases.includes(key))
      yield [['translations', key], `is no command or phrase. ${suggestion(key, phrases)}`]
}

function* reviewDelivery(path: KeyPath, hook: Delivery): Generator<Finding> {
  if (hook.chats.length === 0 && !hook.channel_name && !hook.parse_chatid)
    yield [path, 'has no chats, channel_name or parse_chatid, so its messages have nowhere to go.']
}

function* reviewTemplate(path: KeyPath, template: string, fields: string[]): Generator<Finding> {
  for (const name of placeholders(template))
    if (!fields.some((field) => name === field || name.startsWith(`${field}.`)))
      yield [path, `{${name}} is not one of its fields. ${suggestion(name, fields)}`]
}
