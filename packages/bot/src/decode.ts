export class EncodingError extends Error {
  readonly line: number

  constructor(encoding: string, line: number) {
    super(`not valid ${encoding.toUpperCase()}`)
    this.line = line
  }
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. Other encodings cannot be told apart, so they throw. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes)
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    const [readable = ''] = new TextDecoder(encoding).decode(bytes).split('\uFFFD')
    throw new EncodingError(encoding, readable.split(/\r\n?|\n/).length)
  }
}

/** YAML and JSON begin with an ASCII character, so without a mark its zero half gives UTF-16 away. */
function encodingOf([first, second]: Uint8Array): string {
  if (second === 0 || (first === 0xff && second === 0xfe)) return 'utf-16le'
  return first === 0 || (first === 0xfe && second === 0xff) ? 'utf-16be' : 'utf-8'
}
