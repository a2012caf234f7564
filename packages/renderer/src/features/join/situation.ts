import type { Join } from '@estuary/shared/links'

type Situation =
  'refused' | 'offline' | 'unreachable' | 'deferred' | 'sending' | 'waiting' | 'unanswered' | 'unconfirmed'

/** What is known of a join. Time never fails one: after a while of silence, the possible reasons are named. */
export function situationOf(
  join: Join,
  { offline, silent }: { offline: boolean; silent: boolean },
): Situation {
  if (join.delivery === 'refused') return 'refused'
  if (offline) return 'offline'
  if (join.delivery === 'queued') return 'sending'
  if (join.delivery !== 'sent') return join.delivery
  if (!silent) return 'waiting'
  return join.inviterVerified ? 'unconfirmed' : 'unanswered'
}
