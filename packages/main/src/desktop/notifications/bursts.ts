const TIMING = {
  /** A burst is over after this long without news. */
  quietMs: 300,
  /** One that goes on is reported this often. */
  longestMs: 8000,
  /** The least time from one report to the next. */
  restMs: 2000,
}

/** Collects items that come in quick succession, and hands them over together. One hand-over runs at a time. */
export class Bursts<Item> {
  readonly #handle: (items: Item[]) => Promise<void>
  readonly #items: Item[] = []
  #timer: NodeJS.Timeout | undefined
  #startedAt = 0
  #reportedAt = -Infinity
  #handling = Promise.resolve()

  /** `handle` must not reject. */
  constructor(handle: (items: Item[]) => Promise<void>) {
    this.#handle = handle
  }

  add(item: Item): void {
    const now = performance.now()
    if (this.#items.push(item) === 1) this.#startedAt = now
    const wanted = Math.min(now + TIMING.quietMs, this.#startedAt + TIMING.longestMs)
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => this.#report(), Math.max(wanted, this.#reportedAt + TIMING.restMs) - now)
  }

  #report(): void {
    this.#reportedAt = performance.now()
    const items = this.#items.splice(0)
    this.#handling = this.#handling.then(() => this.#handle(items))
  }
}
