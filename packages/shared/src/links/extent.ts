import { closersAfter } from './spelling.ts'

/** A run of characters that can be in a link, and the space before it, with a mail's quote marks. */
const PIECE =
  /((?:[ \t]*\r?\n[> \t]*|[ \t\u00A0]+)?)((?:(?!\]\(|&(?:gt|quot);)[^\s<>"`“”„«»「」|，。！？])+)/y
const QUERY_SYNTAX = /(?:[&?#;]|\\u0026)\w{1,7}=|%[\dA-F]{2}/g
const RELAY_BY_DOMAIN = /^dcaccount:\/*[\w-]+\.[\w.-]+\/?$/i
const OTHER_LINK = /^\W*(?:[a-z\d]+:\/\/|(?:dc[a-z]+\d*|openpgp4fpr|mailto):)/i
const ENDS_IN_FREE_TEXT = /[&?#](?:[ngbp]|[is]pw|subject|body)=[^&]*$/i
/** A password can end in anything, and the core leaves the dots in a name as they are. */
const MAY_END_IN_PUNCTUATION = /[&?;]\w?pw?=[^&]*$|[&;][ngb]=[\w%+.-]*$/
/** Not a word with a number, such as `step2`. */
const RANDOM_LETTERS = /^(?!\w[a-z]{2,}\d{1,2}$)(?=.*(?:[a-z][A-Z\d]|\d[a-zA-Z]))[\w-]+$/
const CAPITALISED_WORD = /^\p{Lu}\p{Ll}{2,}\W*$/u
const PUNCTUATION = '.,;:!?…、)]'
/** A link in a QR code or a mail is never wrapped more often than this. */
const MAX_PIECES = 64

interface Piece {
  gap: string
  text: string
  end: number
}

/**
 * Where does a link end that starts at `start`? A mail program may have wrapped it, and a sentence may go on after it.
 * Returns the possible readings, the likeliest first.
 */
export function readingsAt(text: string, start: number): string[] {
  const closers = closersAfter(text.slice(0, start))
  const pieces = piecesAt(text, start)
  const likely = piecesInQuery(pieces)
  // Letters and digits alone can be the end of the link or the next word.
  let wrapped = likely
  while (continuesLine(text, pieces, wrapped, closers)) wrapped++
  const counts = new Set([wrapped, likely, likely + 1, likely + 2, likely + 3])

  return [...counts].flatMap((count) => {
    if (count > pieces.length) return []
    const link = withoutClosers(join(pieces.slice(0, count)), closers)
    const bare = withoutPunctuation(link)
    const standsAlone = closers !== '' || (start === 0 && pieces[count - 1]?.end === text.length)
    return standsAlone && MAY_END_IN_PUNCTUATION.test(link) ? [link, bare] : [bare, link]
  })
}

/** How many pieces reach to the last key or escape, which may itself be broken in two. `R&D` or `PIN=1` is neither. */
function piecesInQuery(pieces: Piece[]): number {
  const last = Array.from(
    pieces
      .map(({ text }) => text)
      .join('')
      .matchAll(QUERY_SYNTAX),
  ).at(-1)
  let left = last ? last.index + last[0].length : 0
  return pieces.findIndex(({ text }) => (left -= text.length) <= 0) + 1
}

function piecesAt(text: string, start: number): Piece[] {
  const pieces: Piece[] = []
  const pattern = new RegExp(PIECE)
  pattern.lastIndex = start
  while (pieces.length < MAX_PIECES) {
    const [, gap = '', piece] = pattern.exec(text) ?? []
    if (!piece || (pieces.length > 0 && (!gap || OTHER_LINK.test(piece)))) break
    pieces.push({ gap, text: piece, end: pattern.lastIndex })
  }
  // Within a line, only more of a query continues a link: `&` alone or `50%` is a word.
  const isWord = (piece: Piece, index: number) =>
    index > 0 &&
    !piece.gap.includes('\n') &&
    !pieces.slice(index, index + 3).some((next) => /&\w{1,7}=/.test(next.text)) &&
    !/^[\w%&=+-]{8,}$|\w(?:=|%[\dA-F]{2})/.test(piece.text)
  const firstWord = pieces.findIndex(isWord)
  return firstWord < 0 ? pieces : pieces.slice(0, firstWord)
}

/** Whether the piece at `index` is the rest of a line that was broken for its length. */
function continuesLine(text: string, pieces: Piece[], index: number, closers: string): boolean {
  const [earlier, previous, piece] = [pieces[index - 2], pieces[index - 1], pieces[index]]
  if (!previous || !piece?.gap.includes('\n')) return false
  if (closers) return !withoutPunctuation(previous.text, closers).endsWith(closers.charAt(0))
  if (RELAY_BY_DOMAIN.test(previous.text)) return false
  if (/^[ \t]+\S/.test(text.slice(piece.end, piece.end + 8))) return false
  const width = ({ end }: Piece) => end - text.lastIndexOf('\n', end - 1) - 1
  if (earlier && previous.gap.includes('\n')) return width(previous) >= width(earlier)
  if (RANDOM_LETTERS.test(piece.text)) return true
  if (CAPITALISED_WORD.test(piece.text)) return false
  // With nothing else to go by: the widths at which mail programs and terminals wrap.
  return [64, 70, 72, 74, 75, 76, 78, 79, 80].includes(width(previous))
}

function join(pieces: Piece[]): string {
  return pieces.reduce((link, { gap, text }) => {
    const isRealSpace = gap === ' ' && ENDS_IN_FREE_TEXT.test(link)
    return link + (isRealSpace ? '%20' : '') + text
  }, '')
}

function withoutClosers(link: string, closers: string): string {
  const trimmed = withoutPunctuation(link, closers)
  // Some closers, such as `>`, are never part of a piece, so only the first few may be here.
  for (let length = closers.length; length > 0; length--)
    if (trimmed.endsWith(closers.slice(0, length))) return trimmed.slice(0, -length)
  return link
}

function withoutPunctuation(link: string, keep = ''): string {
  let end = link.length
  while (end > 0 && PUNCTUATION.includes(link.charAt(end - 1)) && !keep.includes(link.charAt(end - 1))) end--
  return link.slice(0, end)
}
