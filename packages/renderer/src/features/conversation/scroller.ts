import type { Place, Target } from './timeline.ts'

const END_SLACK_PX = 12
const UNREAD_MARGIN_PX = 80

const idOf = (row: HTMLElement) => Number(row.dataset['message'])

/**
 * Holds the view still while rows come, go and change their height: on the end if it rests there, and
 * else on a visible row. Chromium's own scroll anchoring gives up at the top, where older rows arrive.
 */
export class Scroller {
  atEnd = true
  readonly #view: HTMLElement
  readonly #content: HTMLElement
  #anchors: { row: HTMLElement; top: number }[] = []
  #scrollTop = 0
  #scrollRange = 0

  constructor(view: HTMLElement, content: HTMLElement) {
    this.#view = view
    this.#content = content
  }

  get roomAbove(): number {
    return this.#view.scrollTop
  }

  get roomBelow(): number {
    return this.#view.scrollHeight - this.#view.scrollTop - this.#view.clientHeight
  }

  get visibleIds(): number[] {
    return this.#anchors.map(({ row }) => idOf(row))
  }

  get place(): Place | undefined {
    const [first] = this.#anchors
    return this.atEnd || !first ? undefined : { id: idOf(first.row), offset: first.top - this.#scrollTop }
  }

  goTo(target: Target, hasNewer: boolean): void {
    const view = this.#view
    const row =
      target.kind === 'end' ? null : this.#content.querySelector<HTMLElement>(`[data-message="${target.id}"]`)
    if (!row) view.scrollTop = view.scrollHeight
    else if (target.kind === 'place') view.scrollTop = row.offsetTop - target.offset
    else if (target.kind === 'unread') view.scrollTop = row.offsetTop - UNREAD_MARGIN_PX
    else {
      view.scrollTop = row.offsetTop - Math.max(0, (view.clientHeight - row.offsetHeight) / 2)
      row.animate(
        { backgroundColor: [getComputedStyle(row).getPropertyValue('--highlight'), 'transparent'] },
        { duration: 1800, easing: 'ease-in' },
      )
    }
    this.atEnd = !hasNewer && this.roomBelow < END_SLACK_PX
    this.#note()
  }

  /** After the user scrolled. Content that grows also opens a gap below, so only a move upwards leaves the end. */
  scrolled(hasNewer: boolean): void {
    const { scrollTop } = this.#view
    if (scrollTop < this.#scrollTop && this.roomBelow >= END_SLACK_PX) this.atEnd = false
    this.#scrollTop = scrollTop
    this.hold(hasNewer)
  }

  /** After the content or the view changed. */
  hold(hasNewer: boolean): void {
    const view = this.#view
    // A scroll is announced only with the next frame. At the very end, rows that went may have moved the view instead.
    if (this.roomBelow >= 1) this.#scrollTop = view.scrollTop
    // The topmost row can gain a day marker or lose its sender's name when older ones arrive, so the next is safer.
    const connected = this.#anchors.filter(({ row }) => row.isConnected)
    const anchor = (this.#scrollTop < 60 && connected[1]) || connected[0]
    const shift = anchor ? anchor.row.offsetTop - anchor.top : 0
    const changed = shift !== 0 || view.scrollHeight - view.clientHeight !== this.#scrollRange
    if (this.atEnd && !hasNewer && changed) view.scrollTop = view.scrollHeight
    else if (shift !== 0) view.scrollTop = this.#scrollTop + shift
    this.atEnd = !hasNewer && this.roomBelow < END_SLACK_PX
    this.#note()
  }

  #note(): void {
    const { scrollTop, scrollHeight, clientHeight } = this.#view
    this.#scrollRange = scrollHeight - clientHeight
    this.#scrollTop = scrollTop
    this.#anchors = Array.from(this.#content.querySelectorAll<HTMLElement>('[data-message]'), (row) => ({
      row,
      top: row.offsetTop,
    })).filter(({ row, top }) => top < scrollTop + clientHeight && top + row.offsetHeight > scrollTop)
  }
}
