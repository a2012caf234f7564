/** A string with one character per byte. Lines are unfolded in this form, since a fold may split a character. */
export type ByteString = string

function toByteString(bytes: Uint8Array): ByteString {
  const chunks: string[] = []
  for (let at = 0; at < bytes.length; at += 8192)
    chunks.push(String.fromCharCode(...bytes.subarray(at, at + 8192)))
  return chunks.join('')
}

/** Turns a file or a text into bytes in which ASCII is ASCII. */
export function asciiCompatible(input: Uint8Array | string): ByteString {
  const text = typeof input === 'string' ? input : decodeWide(input)
  const bytes = text === undefined ? (input as Uint8Array) : new TextEncoder().encode(text)
  // Files that were joined into one have a byte-order mark before each card.
  return toByteString(bytes).replaceAll('\xEF\xBB\xBF', '')
}

/** Decodes UTF-16, which shows in its byte-order mark or in the zero half of its first character. */
function decodeWide(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes
  if ((first === 0xff && second === 0xfe) || (first && second === 0))
    return new TextDecoder('utf-16le').decode(bytes)
  if ((first === 0xfe && second === 0xff) || (first === 0 && second))
    return new TextDecoder('utf-16be').decode(bytes)
  return undefined
}

export function decodeQuotedPrintable(value: ByteString): ByteString {
  return value.replace(/=([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
}

/** `guessed` is set when the bytes are neither UTF-8 nor in a character set that the card names. */
export function decodeValue(value: ByteString, charset?: string): { text: string; guessed: boolean } {
  const bytes = Uint8Array.from(value, (char) => char.charCodeAt(0))
  // An editor that saves as UTF-8 leaves the old CHARSET in place, and other bytes are rarely valid UTF-8.
  const labels = /[\x80-\xff]/.test(value) ? ['utf-8', charset] : [charset, 'utf-8']
  for (const label of labels) {
    const text = label && decodeStrictly(bytes, label)
    if (text !== undefined) return { text, guessed: false }
  }
  return { text: new TextDecoder('windows-1252').decode(bytes), guessed: true }
}

function decodeStrictly(bytes: Uint8Array, label: string): string | undefined {
  try {
    return new TextDecoder(label, { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}
