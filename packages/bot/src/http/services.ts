import { createHash } from 'node:crypto'
import type { Config, CustomCommand, RawRule } from '../config/schema.ts'
import type { Call } from '../state/state.ts'

export type Service = Pick<CustomCommand, 'url' | 'bearer_auth' | 'timeout'>

/** Rules have no name, and their order may change. */
export const ruleId = ({ chats, template }: RawRule): string =>
  createHash('sha256')
    .update(JSON.stringify([chats.map(({ text }) => text), template]))
    .digest('hex')
    .slice(0, 16)

/** What the config now says of a call's service. A rule is still known after a change of its URL, or of all else. */
export function serviceOf(config: Config, { service }: Call): Service | undefined {
  if ('command' in service) return config.custom_commands.get(service.command)
  const sameUrl = config.raw_messages.filter(({ hook }) => hook === service.url)
  const isSame = (rule: RawRule) => ruleId(rule) === service.rule
  const rule = sameUrl.find(isSame) ?? sameUrl[0] ?? config.raw_messages.find(isSame)
  return rule?.hook ? { ...rule, url: rule.hook } : undefined
}
