import { readVcards } from '../vcard/index.ts'
import type { ContactsLink, LinkError } from './link.ts'

/** Reads a vCard, also in the spelling `VCARD:BEGIN`. Codes often leave out the closing line. */
export function parseContacts(text: string): ContactsLink | LinkError {
  // The format's own description writes its line ends as `\n`, and some generators copied that.
  const lines = /[\r\n]/.test(text) ? text : text.replace(/(?:\\r)?\\n/g, '\n')
  const card = lines.replace(/^VCARD:(BEGIN|END)\b/gim, '$1:VCARD')
  return readVcards(/END:VCARD/i.test(card) ? card : `${card}\nEND:VCARD`)
}
