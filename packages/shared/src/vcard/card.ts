import { isAddress } from './address.ts'
import { decodeQuotedPrintable, decodeValue } from './encoding.ts'
import { isBase64, isQuotedPrintable, type Property } from './properties.ts'

/** What the core keeps of a contact card. */
export interface Card {
  name: string
  address: string
  /** An OpenPGP public key, in base 64. */
  key?: string
  /** An image, in base 64. */
  photo?: string
  note?: string
  /** When the card was last changed, as written in it. */
  revision?: string
}

/** Makes a card of its properties. The address is empty when it has no usable one. */
export function toCard(properties: Property[]): { card: Card; guessedEncoding: boolean } {
  let guessedEncoding = false
  const all = (name: string) => properties.filter((property) => property.name === name)
  const decode = (property: Property | undefined) => {
    if (!property) return ''
    const bytes = isQuotedPrintable(property) ? decodeQuotedPrintable(property.value) : property.value
    const { text, guessed } = decodeValue(bytes, /CHARSET="?([\w-]+)/.exec(property.parameters)?.[1])
    guessedEncoding ||= guessed
    return text.normalize()
  }
  const text = (name: string) => unescape(decode(all(name)[0])).trim()
  const parts = (name: string) =>
    (decode(all(name)[0]).match(/(?:\\.|[^;])*(?:;|$)/gs) ?? []).map((part) =>
      unescape(part.replace(/(?<!\\);$/, '')),
    )
  const structuredName = () => {
    const [family, given, middle] = parts('N')
    return oneLine([given, middle, family].join(' '))
  }

  const address = all('EMAIL')
    .toSorted((a, b) => preference(a) - preference(b))
    .map((property) => cleanAddress(decode(property)))
    .find(isAddress)
  const name =
    oneLine(text('FN')) || structuredName() || oneLine(text('NICKNAME')) || oneLine(parts('ORG')[0] ?? '')
  const optional = {
    key: all('KEY').map(readKey).find(Boolean),
    photo: all('PHOTO').map(readBinary).find(Boolean),
    note: text('NOTE').replace(/\r\n?/g, '\n'),
    revision: /^[\dTZ:.+-]+$/.exec(text('REV'))?.[0],
  }
  const present = Object.fromEntries(Object.entries(optional).filter(([, value]) => value))
  return { card: { name, address: address ?? '', ...present }, guessedEncoding }
}

const oneLine = (text: string) => text.replace(/[\s\p{Cc}]+/gu, ' ').trim()

const unescape = (text: string) =>
  text.replace(/\\([nN\\,;:])/g, (_, char: string) => (char.toLowerCase() === 'n' ? '\n' : char))

function preference({ parameters }: Property): number {
  return Number(/PREF=(\d+)/.exec(parameters)?.[1] ?? (/\bPREF\b/.test(parameters) ? 1 : 1000))
}

function cleanAddress(value: string): string {
  const inBrackets = /<([^<>]+)>/.exec(value)?.[1]
  const [first = ''] = unescape(inBrackets ?? value).split(/[;,]/)
  return first.trim().replace(/^mailto:/i, '')
}

/** Embedded data only. A photo given as a web address is never fetched, since that would tell its host. */
function readBinary(property: Property): string | undefined {
  const value = property.value.replace(/\s/g, '')
  const data = /^data:[^,]*base64\\?,(.*)$/i.exec(value)?.[1] ?? (isBase64(property) ? value : '')
  return /^[A-Za-z\d+/]+={0,2}$/.test(data) ? data : undefined
}

function readKey(property: Property): string | undefined {
  // Outlook puts S/MIME certificates in the same property.
  if (/X509|pkix/i.test(property.parameters + property.value.slice(0, 40))) return undefined
  const binary = readBinary(property)
  const armoured = binary?.startsWith('LS0tLS1CRUdJTi') ? decodeBase64(binary) : unescape(property.value)
  const body = /BEGIN PGP PUBLIC KEY BLOCK-----(.*?)-----END/s.exec(armoured)?.[1]
  if (body === undefined) return binary
  // Leaves out the armour's headers and its checksum.
  const lines = body.split('\n').map((line) => line.trim())
  return lines.filter((line) => /^[A-Za-z\d+/]+=*$/.test(line)).join('')
}

function decodeBase64(data: string): string {
  try {
    return atob(data)
  } catch {
    return ''
  }
}
