import { fieldsOf, isCount, isText, supersedes } from '../common/payload.ts'

export type Change =
  | { kind: 'title'; text: string }
  | { kind: 'add'; id: string; text: string }
  /** `by` is who ticked the item, and null unticks it. */
  | { kind: 'tick'; id: string; by: string | null }
  | { kind: 'remove'; id: string }

export interface Item {
  id: string
  text: string
  doneBy: string | null
}

/** The state of a list. It is the same for everyone who has the same updates, in whatever order. */
export class Checklist {
  /** The highest clock seen. */
  clock = 0
  #title: { text: string; clock: number } | undefined
  readonly #added = new Map<string, { text: string; clock: number }>()
  readonly #ticks = new Map<string, { by: string | null; clock: number }>()
  readonly #removed = new Set<string>()

  apply(payload: unknown): void {
    const { kind, id, text, by, clock } = fieldsOf(payload)
    if (!isCount(clock)) return
    this.clock = Math.max(this.clock, clock)
    if (kind === 'title' && typeof text === 'string' && supersedes({ text, clock }, this.#title))
      this.#title = { text, clock }
    if (!isText(id)) return
    if (kind === 'add' && isText(text) && supersedes({ text, clock }, this.#added.get(id)))
      this.#added.set(id, { text, clock })
    const tick = { by: isText(by) ? by : null, clock }
    if (kind === 'tick' && supersedes(tick, this.#ticks.get(id))) this.#ticks.set(id, tick)
    if (kind === 'remove') this.#removed.add(id)
  }

  get title(): string {
    return this.#title?.text ?? ''
  }

  get items(): Item[] {
    return [...this.#added]
      .filter(([id]) => !this.#removed.has(id))
      .sort(([idA, a], [idB, b]) => a.clock - b.clock || (idA < idB ? -1 : 1))
      .map(([id, { text }]) => ({ id, text, doneBy: this.#ticks.get(id)?.by ?? null }))
  }
}
