import type { Card } from './card.ts'

/** Writes cards the way the core writes them, which is the one form that it is sure to read. */
export function formatVcards(cards: Card[]): string {
  return cards.map(formatCard).join('')
}

function formatCard({ name, address, key, photo, note, revision }: Card): string {
  const lines = [
    'BEGIN:VCARD',
    'VERSION:4.0',
    `EMAIL:${address}`,
    `FN:${escape(name)}`,
    key && `KEY:data:application/pgp-keys;base64\\,${key}`,
    // The core looks for this media type, and finds the real one in the image itself.
    photo && `PHOTO:data:image/jpeg;base64\\,${photo}`,
    note && `NOTE:${escape(note)}`,
    revision && `REV:${revision}`,
    'END:VCARD',
  ]
  return `${lines.filter(Boolean).join('\r\n')}\r\n`
}

const escape = (text: string) => text.replace(/[\\,;]/g, '\\$&').replace(/\r\n?|\n/g, '\\n')
