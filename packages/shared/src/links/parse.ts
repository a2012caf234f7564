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
import {
  decodeAsWhole,
  removeInvisible,
  undoEscapes,
  undoQuotedPrintable,
  unquote,
  unwrap,
} from './spelling.ts'
import { parseUrl } from './url-parts.ts'
import { parseVideoChat } from './video-chat.ts'

type Format = [start: RegExp, parse: (text: string) => Link]

/** Formats that can hold spaces and line breaks of their own, so they reach to the end of the text. */
const WHOLE_TEXT_FORMATS: Format[] = [
  [/^(?:BEGIN:VCARD|VCARD:BEGIN)/i, parseContacts],
  [/^MATMSG:/i, parseMatmsg],
  [/^SMTP:(?!\/\/|\s)/i, parseSmtp],
  // One line, or a body that is not encoded and so has its line breaks as they are.
  [/^mailto:(?:.*$|(?!.*%).*[?&]body=)/i, (text) => parseMailto(undoEscapes(text))],
  [/^openpgp4fpr:[\s\da-f]+$/i, parseInvite],
  [/^https?:\/\/(?:[^\s/?#:@[]+|\[[\da-f:]+\]):\d+$/i, parseProxy],
  [/^chat\.delta:/i, () => linkError('oauthCallback')],
]

/** Formats that are also found in the middle of a text. */
const LINK_FORMATS: Format[] = [
  [/^openpgp4fpr:|^(?:https?:\/\/)?i\.delta\.chat\/?(?:\?[^#]*)?(?:#|%(?:25)*23)/i, parseInvite],
  [/^dclogin:/i, parseLogin],
  [/^dcaccount:/i, parseAccount],
  [/^dcwebrtc:/i, parseVideoChat],
  [/^mailto:/i, parseMailto],
  // With a login and a port, and no path, it is no web site.
  [/^https?:\/\/[^\s/?#]*@(?:[^\s/?#:@[]+|\[[\da-f:]+\]):\d+\/?(?:#.*)?$/i, parseProxy],
  [/^socks5?h?:\/\//i, parseProxy],
  [/^ss:\/\//i, parseShadowsocks],
  [/^(?:(?:https?:\/\/)?(?:t|telegram)\.me\/|tg:\/\/)socks\/?\?/i, parseTelegramProxy],
]

/** Where a link may start: at the beginning of a word, and not inside another address. */
const LINK_START =
  /(?<![a-z\d./@%=?&#+]|\w-)(?:(?:openpgp4fpr|dc(?:login|account|webrtc|backup\d*)|mailto|socks5?h?|ss|tg|https?)(?::|%(?:25)*3A)|(?:i\.delta\.chat|t\.me)\b)/gi
const MAX_STARTS = 32
/** Where a format that reaches to the end of the text may start after an introduction. */
const WHOLE_TEXT_START = /(?<!\w)(?:BEGIN:VCARD|MATMSG:|SMTP:(?=[^\s:]+@))/

/** Says what a link, a pasted text or the content of a QR code means. Never throws, and has no side effect. */
export function parseLink(input: string): Link {
  if (input.length > LIMITS.linkBytes || new TextEncoder().encode(input).length > LIMITS.linkBytes)
    return linkError('tooLong')
  const text = removeInvisible(input)
  if (!text) return linkError('empty')
  const whole = unwrap(unquote(text))
  const asWhole = parseAs(WHOLE_TEXT_FORMATS, decodeAsWhole(whole))
  if (asWhole && asWhole.kind !== 'error') return asWhole
  // What is damaged as a whole can be a sound link with a sentence after it.
  const within = findLink(undoQuotedPrintable(text))
  if (within && within.kind !== 'error') return within
  return (
    asWhole ??
    within ??
    parseWebUrl(whole) ??
    afterIntroduction(whole) ?? { kind: 'text', text: input.trim() }
  )
}

/** Whether a text holds more than words or a web address: a link that Estuary acts on, sound or damaged. */
export function isForEstuary(text: string): boolean {
  return text.trim() !== '' && !['text', 'url'].includes(parseLink(text).kind)
}

/** For a field that asks for a proxy, where `http://host:3128/` cannot mean a web site. */
export function parseTypedProxy(input: string): Link {
  return parseLink(input.trim().replace(/^(https?:\/\/[^/#]+)\/?(?:#.*)?$/i, '$1'))
}

function afterIntroduction(text: string): Link | undefined {
  const start = text.search(WHOLE_TEXT_START)
  const link = start > 0 ? parseAs(WHOLE_TEXT_FORMATS, text.slice(start)) : undefined
  return link?.kind === 'error' ? undefined : link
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
      : readingsAt(text, index).map(
          (reading) => parseAs(LINK_FORMATS, undoEscapes(reading)) ?? inviteBehind(reading),
        )
    const sound = links.find((link) => link && link.kind !== 'error')
    if (sound) return sound
    damaged ??= links.find(Boolean)
  }
  return damaged
}

function parseWebUrl(text: string): Link | undefined {
  const url = /^https?:\/\/\S+$/i.test(text) ? parseUrl(text) : undefined
  return url && { kind: 'url', url: url.href, host: url.host }
}

/** Mail filters and social networks put every link behind a redirect of their own. */
function inviteBehind(address: string): Link | undefined {
  const query = parseUrl(address)?.searchParams
  const target = ['url', 'q', 'u'].map((key) => query?.get(key)).find(Boolean)
  const link = target ? parseAs(LINK_FORMATS, undoEscapes(target)) : undefined
  return link?.kind === 'invite' ? link : undefined
}
