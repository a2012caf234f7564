import { C } from '@deltachat/jsonrpc-client'
import { type MessageKey, t } from '@estuary/shared/i18n'
import { Check, CheckCheck, CircleAlert, Clock3, type LucideIcon } from 'lucide-react'

const STATES: Record<number, [LucideIcon, MessageKey, color: string]> = {
  [C.DC_STATE_OUT_PENDING]: [Clock3, 'message.pending', 'currentcolor'],
  [C.DC_STATE_OUT_DELIVERED]: [Check, 'message.delivered', 'currentcolor'],
  [C.DC_STATE_OUT_MDN_RCVD]: [CheckCheck, 'message.read', 'var(--accent-text)'],
  [C.DC_STATE_OUT_FAILED]: [CircleAlert, 'message.failed', 'var(--danger)'],
}

/** The mark for how far an own message has come. Nothing for any other. */
export function DeliveryState({ state }: { state: number }) {
  const look = STATES[state]
  if (!look) return null
  const [Icon, label, color] = look
  return <Icon size={15} role="img" aria-label={t(label)} color={color} />
}
