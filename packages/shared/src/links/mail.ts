import { isAddress } from '../vcard/index.ts'
import { linkError } from './errors.ts'
import type { LinkError, MailLink } from './link.ts'
import { decoderFor, queryPairs, splitOnce } from './url-parts.ts'

/** Reads RFC 6068, where `+` is a plus. Other fields are ignored: `attach` would let a web page pick a file to send. */
export function parseMailto(text: string): MailLink | LinkError {
  const [recipients, query] = splitOnce(text.replace(/^mailto:\/*/i, ''), '?')
  const decode = decoderFor(recipients)
  const pairs = queryPairs(query)
  const all = (name: string) => pairs.filter(([key]) => key === name).map(([, value]) => decode(value))
  const to = [decode(recipients.replace(/\/$/, '')), ...all('to'), ...all('cc')]
  return mail(to, all('bcc'), all('subject')[0], all('body').join('\n'))
}

/** Reads `SMTP:address:subject:body`. */
export function parseSmtp(text: string): MailLink | LinkError {
  const [, address = '', subject, ...body] = text.split(':')
  return mail([address], [], subject, body.join(':'))
}

/** Reads `MATMSG:TO:address;SUB:subject;BODY:body;;`, where a backslash escapes the next character. */
export function parseMatmsg(text: string): MailLink | LinkError {
  // Many generators do not escape, so a semicolon ends a field only before another field or the end.
  const field = /(TO|SUB|BODY):((?:\\.|[^\\])*?)(?:;\s*(?=(?:TO|SUB|BODY):)|;{0,2}$)/gis
  const fields = [...text.slice('MATMSG:'.length).matchAll(field)]
  const all = (name: string) =>
    fields
      .filter(([, key]) => key?.toUpperCase() === name)
      .map(([, , value = '']) => value.replace(/\\([\\;:,"])/g, '$1'))
  return fields.length > 0 ? mail(all('TO'), [], all('SUB')[0], all('BODY')[0]) : linkError('mailAddress')
}

function mail(toLists: string[], bccLists: string[], subject = '', body = ''): MailLink | LinkError {
  const [to, bcc] = [addressesIn(toLists), addressesIn(bccLists)]
  if (![...to, ...bcc].every(isAddress)) return linkError('mailAddress')
  return {
    kind: 'mail',
    to,
    bcc,
    subject: subject.replace(/\p{Cc}+/gu, ' ').trim(),
    body: body.replace(/\r\n?/g, '\n'),
  }
}

/** Takes `a@x, "Lind, Bo" <b@x>; c@x` apart, and drops repeats. */
function addressesIn(lists: string[]): string[] {
  const addresses = lists
    .flatMap((list) => list.replace(/"[^"]*"(?!@)/g, '').split(/[,;]/))
    .map((entry) => (/<([^<>]*)>/.exec(entry)?.[1] ?? entry).trim())
    .filter(Boolean)
  return [...new Map(addresses.map((address) => [address.toLowerCase(), address])).values()]
}
