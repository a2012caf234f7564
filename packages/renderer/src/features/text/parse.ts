import { mentionPattern } from '@estuary/shared/text'
import { find } from 'linkifyjs'

export type Inline =
  | { kind: 'text' | 'code' | 'mention'; text: string }
  /** `href` is `text`, with a scheme where that had none. A link never shows anything but its target. */
  | { kind: 'link'; text: string; href: string }
  | { kind: 'bold' | 'italic' | 'strike'; children: Inline[] }

export type Block = { kind: 'paragraph' | 'quote'; children: Inline[] } | { kind: 'code'; text: string }

/** Longer lines stay plain, which bounds the work that one message can cause. */
const MAX_LINE_CHARS = 5000
/** Stands in for code, links and mentions while emphasis is found, so that marks inside them do not count. */
const HOLE = '\uFFFC'

/** These endings are also top-level domains, but without a scheme or a path they name a file. */
const FILE_NAME = /^(?!www\.)[^/@]+\.(py|md|rs|sh|zip|mov|java|cc|ps|tf)$/i
const CODE = /`([^`]+)`/g
const APP_LINK = /\b(?:openpgp4fpr|dclogin|dcaccount|dcwebrtc|mailto|socks5|ss):[^\s<>]*[^\s<>.,;:!?)'"*]/gi
const EMPHASIS = /(?<=^|[\s"'\p{Ps}\p{Pi}])(\*\*\*|\*\*|~~|\*|_)(?![\s*_~])(.*?[^\s\\])\1(?![\p{L}\p{N}]|\1)/u
const STYLES = {
  '**': 'bold',

  '***': 'bold',
  '~~': 'strike',
  '*': 'italic',
  _: 'italic',
} as const

interface Span {
  start: number
  end: number
  node: Inline
}

function spansOf(line: string, ownName: string): Span[] {
  const matches = (pattern: RegExp, node: (match: RegExpExecArray) => Inline) =>
    Array.from(line.matchAll(pattern), (match) => ({
      start: match.index,
      end: match.index + match[0].length,
      node: node(match),
    }))
  // The link finder builds its tables on first use, which most messages can be spared.
  const found = /\.\p{L}|:\/\//u.test(line)
    ? find(
        line.replace(/(\*\*|~~|\*)(?=\s|$)/g, (mark) => ' '.repeat(mark.length)),
        { defaultProtocol: 'https' },
      )
    : []
  return [
    ...matches(CODE, (match) => ({ kind: 'code', text: match[1] ?? '' })),
    ...matches(APP_LINK, ([text]) => ({ kind: 'link', text, href: text })),
    ...found
      .filter(({ href, value }) => /^(https?|mailto):/i.test(href) && !FILE_NAME.test(value))
      .map(({ start, end, value, href }): Span => ({
        start,
        end,
        node: { kind: 'link', text: value, href },
      })),
    ...(ownName && line.includes('@')
      ? matches(mentionPattern(ownName), ([text]) => ({ kind: 'mention', text }))
      : []),
    ...matches(/\uFFFC/g, ([text]) => ({ kind: 'text', text })),
  ].toSorted((a, b) => a.start - b.start)
}

function parseEmphasis(masked: string, holes: Inline[]): Inline[] {
  const match = EMPHASIS.exec(masked)
  if (!match) {
    return masked
      .split(/(\uFFFC)/)
      .flatMap((text): Inline[] =>
        text === HOLE ? holes.splice(0, 1) : text ? [{ kind: 'text', text }] : [],
      )
  }
  const [whole, mark = '', inner = ''] = match
  const kind = Object.entries(STYLES).find(([candidate]) => candidate === mark)?.[1] ?? 'italic'
  const before = parseEmphasis(masked.slice(0, match.index), holes)
  const children = parseEmphasis(inner, holes)
  const styled: Inline = { kind, children: mark === '***' ? [{ kind: 'italic', children }] : children }
  return [...before, styled, ...parseEmphasis(masked.slice(match.index + whole.length), holes)]
}

function parseLine(line: string, ownName: string): Inline[] {
  if (line.length > MAX_LINE_CHARS) return [{ kind: 'text', text: line }]
  const holes: Inline[] = []
  let masked = ''
  let at = 0
  for (const { start, end, node } of spansOf(line, ownName)) {
    if (start < at) continue
    masked += line.slice(at, start) + HOLE
    holes.push(node)
    at = end
  }
  return parseEmphasis(masked + line.slice(at), holes)
}

/** The part of Markdown that suits a chat. Line breaks and spaces stay as typed, and there is no HTML. */
export function parseText(text: string, ownName = ''): Block[] {
  const lines = text.split(/\r?\n/)
  const lastFence = lines.findLastIndex((line) => line.trim() === '```')
  const blocks: Block[] = []
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? ''
    if (index < lastFence && /^```[\w+#-]*\s*$/.test(line)) {
      const start = index + 1
      index = start
      while (lines[index]?.trim() !== '```') index++
      blocks.push({ kind: 'code', text: lines.slice(start, index).join('\n') })
      continue
    }
    const quoted = /^>( |$)/.exec(line)?.[0]
    const kind = quoted ? 'quote' : 'paragraph'
    const children = parseLine(line.slice(quoted?.length), ownName)
    const last = blocks.at(-1)
    if (last?.kind === kind) last.children.push({ kind: 'text', text: '\n' }, ...children)
    else blocks.push({ kind, children })
  }
  return blocks
}
