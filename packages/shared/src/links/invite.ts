import { isAddress } from '../vcard/index.ts'
import { linkError } from './errors.ts'
import type { FingerprintLink, InviteLink, LinkError } from './link.ts'
import { decoderFor, percentDecode, percentEncode, queryPairs } from './url-parts.ts'

const PREFIX = /^(?:openpgp4fpr:\/*|(?:https?:\/\/)?i\.delta\.chat\/?(?:\?[^#]*)?(?:#|%(?:25)*23))/i
/** The core's own rule for the random ids in an invite. It makes them 24 characters long, and once made 11. */
const ID = /^[\w-]{11,32}$/
const CURRENT_ID_LENGTH = 24

/** Reads `OPENPGP4FPR:` and `https://i.delta.chat/#` links. */
export function parseInvite(text: string): InviteLink | FingerprintLink | LinkError {
  // Some programs encode the separators of a fragment, and Windows can add a slash.
  const body = text
    .replace(PREFIX, '')
    .replace(/%26(?=\w=)/g, '&')
    .replace(/\/$/, '')
  const [head = '', ...tail] = body.split(/(#|%(?:25)*23|[&?])/)
  const query = tail.slice(1).join('')
  const fingerprint = percentDecode(head)
    .replace(/[\s:/]/g, '')
    .toUpperCase()
  if (!/^(?:[\dA-F]{40}|[\dA-F]{64})$/.test(fingerprint))
    return linkError(!query && /^[\dA-F]{0,39}$/.test(fingerprint) ? 'inviteCutOff' : 'fingerprintDamaged')

  const pairs = queryPairs(query)
  const fields = new Map(pairs)
  const decode = decoderFor(fields.get('a') ?? '')
  const field = (key: string) => decode(fields.get(key) ?? '')
  const nameIn = (key: string) => decodeName(fields.get(key) ?? '', decode)
  const address = field('a').trim()
  const lastKey = pairs.at(-1)?.[0]

  if (!['v', 'i', 'j', 's', 'x', 'g', 'b'].some((key) => fields.has(key))) {
    // Only OPENPGP4FPR is also used for a key alone. The web form is always an invite.
    if (!/^openpgp4fpr/i.test(text) || fields.has('n')) return linkError('inviteCutOff')
    if (fields.has('a') && !isAddress(address)) return linkError('inviteAddress')
    const bare = { kind: 'fingerprint', fingerprint, text: `OPENPGP4FPR:${fingerprint}` } as const
    return address ? { ...bare, address, text: `${bare.text}#a=${percentEncode(address)}` } : bare
  }

  const [inviteNumber, auth, groupId] = [field('i') || field('j'), field('s'), field('x')]
  const to = fields.has('g') ? 'group' : fields.has('b') ? 'channel' : 'contact'
  const chatName = nameIn('g') || nameIn('b')
  const ids = [auth, inviteNumber, groupId].filter(Boolean)
  if (ids.some((id) => /[^\w-]/.test(id) || id.length > 32)) return linkError('inviteDamaged')
  const cutOff =
    !auth ||
    !address ||
    !ids.every((id) => ID.test(id)) ||
    (to === 'contact' ? groupId !== '' : !groupId || !chatName) ||
    // A link with a version has the name after the address, so it cannot end here.
    (lastKey === 'a' && (fields.has('v') || !/@.+\.../.test(address))) ||
    // The core would take half a secret, and the inviter would then never answer.
    (lastKey === 's' && inviteNumber && ![inviteNumber.length, CURRENT_ID_LENGTH].includes(auth.length))
  if (cutOff) return linkError('inviteCutOff')
  if (!isAddress(address)) return linkError('inviteAddress')

  const invite = {
    to,
    fingerprint,
    address,
    name: nameIn('n'),
    chatName,
    groupId,
    inviteNumber,
    auth,
  } as const
  return { kind: 'invite', ...invite, text: formatInvite(invite, field('v')) }
}

function decodeName(encoded: string, decode: (value: string) => string): string {
  // A link that is cut off in its last name can end in half an escape.
  const name = decode(encoded.replaceAll('+', ' ').replace(/%[\da-f]?$/i, ''))
  return name.replace(/\p{Cc}/gu, ' ').trim()
}

function formatInvite(invite: Omit<InviteLink, 'kind' | 'text'>, version: string): string {
  const isChannel = invite.to === 'channel'
  const fields: [string, string][] = [
    ['v', version],
    ['x', invite.groupId],
    [isChannel ? 'j' : 'i', invite.inviteNumber],
    ['s', invite.auth],
    ['a', invite.address],
    ['n', invite.name],
    [isChannel ? 'b' : 'g', invite.chatName],
  ]
  const query = fields
    .filter(([key, value]) => value || key === 'n')
    .map(([key, value]) => `&${key}=${percentEncode(value).replaceAll('%20', '+')}`)
  return `https://i.delta.chat/#${invite.fingerprint}${query.join('')}`
}

/** Groups of four, as people read a fingerprint to each other. */
export function formatFingerprint(fingerprint: string): string {
  return fingerprint.replace(/.{4}(?=.)/g, '$& ')
}
