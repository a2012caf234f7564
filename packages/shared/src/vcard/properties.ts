import type { ByteString } from './encoding.ts'

export interface Property {
  /** In upper case, without the group that Apple puts in front (`item1.EMAIL`). */
  name: string
  /** In upper case, as written: `;TYPE=WORK;CHARSET=UTF-8`. */
  parameters: string
  value: ByteString
}

const HEAD = /^\s*(?:[\w-]+\.)?([\w-]+)\s*(;(?:"[^"]*"|[^":])*)?:/
const BASE64_LINE = /^[A-Za-z\d+/]+=*\s*$/

export const isQuotedPrintable = (property: Property) => property.parameters.includes('QUOTED-PRINTABLE')
export const isBase64 = (property: Property) => /BASE64|ENCODING=B\b/.test(property.parameters)

/** Splits vCard text into its properties, joining the three kinds of continued line. */
export function readProperties(text: ByteString): Property[] {
  const properties: Property[] = []
  let softBreak = false
  for (const line of unfold(text)) {
    const last = properties.at(-1)
    const head = HEAD.exec(line)
    let content = line
    let property = last
    if (head && !(softBreak && !/^END:VCARD/i.test(line))) {
      const [whole, name = '', parameters = ''] = head
      property = { name: name.toUpperCase(), parameters: parameters.toUpperCase(), value: '' }
      properties.push(property)
      content = line.slice(whole.length)
    } else if (!softBreak && !(last && isBase64(last) && BASE64_LINE.test(line))) continue
    if (!property) continue
    softBreak = isQuotedPrintable(property) && content.trimEnd().endsWith('=')
    property.value += softBreak ? content.trimEnd().slice(0, -1) : content
  }
  return properties
}

function unfold(text: ByteString): string[] {
  const raw = text.split(/\r*\n|\r/)
  // A card that was pasted from a document can be indented as a whole, which is not folding.
  const begin = raw.findIndex((line) => /^\s*BEGIN:VCARD/i.test(line))
  const indent = /^[ \t]*/.exec(raw[begin] ?? '')?.[0] ?? ''
  const lines: string[] = []
  let softBreak = false
  let quotedPrintable = false
  for (const indented of raw) {
    const line = indented.startsWith(indent) ? indented.slice(indent.length) : indented
    const folded = /^[ \t]/.test(line) && !softBreak && !/^\s*(?:BEGIN|END):VCARD/i.test(line)
    if (folded && lines.length > 0) lines[lines.length - 1] += line.slice(1)
    else {
      lines.push(line)
      if (!softBreak) quotedPrintable = /QUOTED-PRINTABLE/i.test(line)
    }
    softBreak = quotedPrintable && line.endsWith('=')
  }
  return lines
}
