import { LIMITS } from '../limits/index.ts'
import { parseAccount } from './account.ts'
import { parseContacts } from './contacts.ts'
import { linkError } from './errors.ts'
import { readingsAt } from './extent.ts'
import { parseInvite } from './invite.ts'
import type { Link } from './link.ts'
import { parseLogin } from './login.ts'
import { parseMailto, parseMatmsg, parseSmtp } from './mail.ts'
import { parseProxy, parseShadowsocks, parseTelegramProxy } from './proxy.ts'
import { parseSecondDevice } from './second-device.ts'
import { removeInvisible, undoEscapes, undoQuotedPrintable, unwrap } from './spelling.ts'
import { parseUrl } from './url-parts.ts'
import { parseVideoChat } from './video-chat.ts'

type Format = [start: RegExp, parse: (text: string) => Link]

/** Formats that can hold spaces and line breaks of their own, so they reach to the end of the text. */
const WHOLE_TEXT_FORMATS: Format[] = [
  [/^(?:BEGIN:VCARD|VCARD:BEGIN)/i, parseContacts],
  [/^MATMSG:/i, parseMatmsg],
  [/^SMTP:(?!\/\/|\s)/i, parseSmtp],
  [/^mailto:/i, (text) => parseMailto(undoEscapes(text.replace(/\r?\n[> ]*/g, '')))],
  [/^openpgp4fpr:[\s\da-f]+$/i, parseInvite],
  [/^https?:\/\/(?:[^\s/?#]*@)?(?:[^\s/?#:@[]+|\[[\da-f:]+\]):\d+$/i, parseProxy],
  [/^chat\.delta:/i, () => linkError('oauthCallback')],
]

/** Formats that are also found in the middle of a text. */
const LINK_FORMATS: Format[] = [
  [/^openpgp4fpr:|^(?:https?:\/\/)?i\.delta\.chat\/?(?:\?[^#]*)?(?:#|%(?:25)*23)/i, parseInvite],
  [/^dclogin:/i, parseLogin],
  [/^dcaccount:/i, parseAccount],
  [/^dcwebrtc:/i, parseVideoChat],
  [/^mailto:/i, parseMailto],
  [/^socks5?h?:\/\//i, parseProxy],
  [/^ss:\/\//i, parseShadowsocks],
  [/^(?:(?:https?:\/\/)?(?:t|telegram)\.me\/|tg:\/\/)socks\/?\?/i, parseTelegramProxy],
]

/** Where a link may start: at the beginning of a word, and not inside another address. */
const LINK_START =
  /(?<![a-z\d./@%=?&#+]|\w-)(?:(?:openpgp4fpr|dc(?:login|account|webrtc|backup\d*)|mailto|socks5?h?|ss|tg|https?)(?::|%(?:25)*3A)|(?:i\.delta\.chat|t\.me)\b)/gi
const MAX_STARTS = 32

/** Says what a link, a pasted text or the content of a QR code means. Never throws, and has no side effect. */
export function parseLink(input: string): Link {
  if (input.length > LIMITS.linkBytes || new TextEncoder().encode(input).length > LIMITS.linkBytes)
    return linkError('tooLong')
  const text = removeInvisible(input)
  if (!text) return linkError('empty')
  const whole = unwrap(text)
  const asWhole = parseAs(WHOLE_TEXT_FORMATS, whole)
  if (asWhole && asWhole.kind !== 'error') return asWhole
  // What is damaged as a whole can be a sound link with a sentence after it.
  const within = findLink(undoQuotedPrintable(text))
  if (within && within.kind !== 'error') return within
  return asWhole ?? within ?? parseWebUrl(whole) ?? { kind: 'text', text: input.trim() }
}

function parseAs(formats: Format[], text: string): Link | undefined {
  return formats.find(([start]) => start.test(text))?.[1](text)
}

/** The first sound link in the text, or else what is wrong with the first damaged one. */
function findLink(text: string): Link | undefined {
  let damaged: Link | undefined
  for (const { index, 0: scheme } of [...text.matchAll(LINK_START)].slice(0, MAX_STARTS)) {
    const links = /^dcbackup/i.test(scheme)
      ? [parseSecondDevice(undoEscapes(text.slice(index)))]
      : readingsAt(text, index).map((reading) => parseAs(LINK_FORMATS, undoEscapes(reading)))
    const sound = links.find((link) => link && link.kind !== 'error')
    if (sound) return sound
    damaged ??= links.find(Boolean)
  }
  return damaged
}

function parseWebUrl(text: string): Link | undefined {
  const url = /^https?:\/\/\S+$/i.test(text) ? parseUrl(text) : undefined
  if (!url) return undefined
  // Mail filters and social networks put every link behind a redirect of their own.
  const target = ['url', 'q', 'u'].map((key) => url.searchParams.get(key)).find(Boolean)
  const redirected = target ? findLink(target) : undefined
  return redirected?.kind === 'invite' ? redirected : { kind: 'url', url: url.href, host: url.host }
}
