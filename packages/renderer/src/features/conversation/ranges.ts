/** Indexes into a chat's messages, without `end`. */
export interface Range {
  start: number
  end: number
}

/** Most messages are at least this high. If they fill no screen, more are loaded at once. */
const ROW_PX = 44
const BURST = 20
const STEP = 25
const MOST = 150

/** A screenful on each side of a message, in a view that is `height` pixels high. */
export function around(index: number, count: number, height: number): Range {
  const rows = Math.min(MOST / 2, Math.ceil(height / ROW_PX))
  const end = Math.min(count, index + rows)
  return { start: Math.max(0, Math.min(index, end) - rows), end }
}

/** More at one end, and less at the other if that makes too many. */
export function grow({ start, end }: Range, side: 'older' | 'newer', count: number): Range {
  if (side === 'older') {
    const from = Math.max(0, start - STEP)
    return { start: from, end: Math.min(end, from + MOST) }
  }
  const to = Math.min(count, end + STEP)
  return { start: Math.max(start, to - MOST), end: to }
}

/** Where the rendered messages are after the chat has changed. A window that reached the end takes in what is new. */
export function follow(
  before: { all: number[]; ids: number[]; hasOlder: boolean; hasNewer: boolean },
  all: number[],
  { atEnd, height }: { atEnd: boolean; height: number },
): Range {
  const rendered = new Set(before.ids)
  const first = all.findIndex((id) => rendered.has(id))
  if (first === -1)
    return around(
      before.hasNewer ? Math.min(before.all.indexOf(before.ids[0] ?? 0), all.length) : all.length,
      all.length,
      height,
    )

  const start = before.hasOlder ? first : Math.max(0, first - STEP)
  if (before.hasNewer)
    return { start, end: Math.min(all.findLastIndex((id) => rendered.has(id)) + 1, start + MOST) }
  if (!atEnd) return { start, end: Math.min(all.length, start + MOST) }
  // In a burst, most of what arrives would scroll out of view before it could be seen.
  const isBurst = all.length - before.all.length > BURST
  return isBurst
    ? around(all.length, all.length, height)
    : { start: Math.max(start, all.length - MOST / 2), end: all.length }
}
