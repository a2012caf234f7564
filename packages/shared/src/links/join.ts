import * as v from 'valibot'

/** A SecureJoin that is under way, with all that is known of it. */
export const joinSchema = v.object({
  accountId: v.number(),
  chatId: v.number(),
  inviterId: v.number(),
  to: v.picklist(['contact', 'group', 'channel']),
  /** The link, kept for another try. */
  invite: v.string(),
  /** The inviter's key has arrived and matches the invite. */
  inviterVerified: v.boolean(),
  /** What became of the last mail to the inviter at the profile's own relay. */
  delivery: v.picklist(['queued', 'unreachable', 'deferred', 'refused', 'sent']),
  /** The relay's words, or the network's error. */
  reason: v.string(),
  /** Seconds since 1970. */
  requestedAt: v.number(),
})

export type Join = v.InferOutput<typeof joinSchema>
