import type { T } from '@deltachat/jsonrpc-client'
import type { Join } from '@estuary/shared/links'

export type SmtpNews =
  | { kind: 'trying'; messageId: number }
  | { kind: 'outcome'; delivery: Join['delivery']; reason: string }
  | { kind: 'unreachable'; reason: string }
  | { kind: 'queueEmpty' }

/**
 * What an event says about outgoing mail. The first mail of a join is no message of any chat, so the core
 * reports its fate only in its log. The tests of the tracker hold these patterns against the pinned core.
 */
export function smtpNews(event: T.EventType): SmtpNews | undefined {
  if (event.kind === 'SmtpMessageSent') return { kind: 'outcome', delivery: 'sent', reason: '' }
  if ((event.kind !== 'Info' && event.kind !== 'Warning') || !event.msg.includes('SMTP')) return undefined
  const line = event.msg.replace(/^\S+:\d+: /, '')

  const messageId = /^Try number \d+ to send message Msg#(\d+)/.exec(line)?.[1]
  if (messageId) return { kind: 'trying', messageId: Number(messageId) }
  if (line.startsWith('SMTP has no messages to retry')) return { kind: 'queueEmpty' }

  const [, severity, words = ''] =
    /^SMTP failed to send: (Permanent|Transient)\(.*message: \["(.*)"\]/s.exec(line) ?? []
  if (severity) {
    // The core tries again after 5.5.0, which misconfigured servers send for a passing fault.
    const delivery = severity === 'Permanent' && !words.startsWith('5.5.0') ? 'refused' : 'deferred'
    return { kind: 'outcome', delivery, reason: words.replaceAll('", "', ' ').replace(/\\(["'\\])/g, '$1') }
  }
  const failure =
    /^SMTP failed to send: (.*)|^send_smtp_messages failed: .*SMTP connection failure: (.*)/s.exec(line)
  return failure ? { kind: 'unreachable', reason: failure[1] ?? failure[2] ?? '' } : undefined
}
