import { percentDecode } from './url-parts.ts'

/** Byte-order marks, soft hyphens, zero-width spaces and direction marks, which come along when text is copied. */
const INVISIBLE = /[\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF]/g

/** What closes each mark that can stand before a link: brackets, quotes and Markdown's emphasis. */
const CLOSERS: Record<string, string> = {
  '<': '>',
  '(': ')',
  '[': ']',
  '"': '"',
  "'": "'",
  '`': '`',
  '*': '*',
  _: '_',
  '~': '~',
  '“': '”',
  '„': '“',
  '‘': '’',
  '«': '»',
  '»': '«',
  '「': '」',
}

export function removeInvisible(text: string): string {
  return text.replace(INVISIBLE, '').trim()
}

/** Takes a mail's quote marks off a text that is quoted as a whole. */
export function unquote(text: string): string {
  return text.startsWith('>') ? text.replace(/^(?:> ?)+/gm, '') : text
}

/** Takes off the brackets, quotes or Markdown around a whole text. */
export function unwrap(text: string): string {
  const markdownTarget = /^\[[^\]\n]*\]\(<?([^\s<>]+)>?\)$/.exec(text)?.[1]
  if (markdownTarget) return markdownTarget
  let depth = 0
  while (depth < text.length / 2 - 1 && CLOSERS[text.charAt(depth)] === text.at(-depth - 1)) depth++
  return text.slice(depth, text.length - depth).trim()
}

/** The marks that end a link which comes after `before`: `)**` after `see **(`. */
export function closersAfter(before: string): string {
  let closers = ''
  for (let at = before.length - 1; CLOSERS[before.charAt(at)]; at--) closers += CLOSERS[before.charAt(at)]
  return closers
}

/** Undoes quoted-printable in text copied from the source of a mail, where no `=` stands for itself. */
export function undoQuotedPrintable(text: string): string {
  if (!/[&?]\w{1,3}=3D/.test(text) || /=(?![\dA-F]{2}|\r?\n)/.test(text)) return text
  return text.replace(/=\r?\n/g, '').replaceAll('=3D', '=')
}

/** Undoes what HTML, JSON and Markdown do to a link, and any percent-encoding of the link as a whole. */
export function undoEscapes(link: string): string {
  return decodeAsWhole(link)
    .replace(/\\u0026/g, '&')
    .replace(/&(?:amp;|#0*38;|#x0*26;)+/gi, '&')
    .replace(/\\([_&#/])/g, '$1')
}

export function decodeAsWhole(link: string): string {
  let text = link
  for (let layer = 0; layer < 3 && isEncodedAsWhole(text); layer++) text = percentDecode(text)
  return text
}

function isEncodedAsWhole(link: string): boolean {
  const encodedScheme = /^\w+%(?:25)*3A|^\w+:\/*https?%(?:25)*3A/i
  const encodedQuery = /%(?:25)*(?:3F|26|23)\w+%(?:25)*3D/i
  return encodedScheme.test(link) || (!link.includes('=') && encodedQuery.test(link))
}
