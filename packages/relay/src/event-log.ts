import type { T } from '@deltachat/jsonrpc-client'
import type { Core } from '@estuary/core-host'
import { Signal } from '@estuary/shared/core'

export type EventOf<Kind> = Extract<T.EventType, { kind: Kind }>

const PATIENCE_MS = 45_000
const WARNINGS_SHOWN = 5

/** Remembers a core's events, so that a wait cannot miss one that came early. */
export class EventLog {
  readonly #events: T.EventType[] = []
  readonly #changed = new Signal()
  readonly #owner: string

  constructor(core: Core, owner: string) {
    this.#owner = owner
    core.events.on((batch) => {
      for (const { event } of batch) this.#events.push(event)
      this.#changed.emit()
    })
  }

  get length(): number {
    return this.#events.length
  }

  /** Gives each event from position `since` on to `pick`, until that returns something. */
  async find<Found>(
    what: string,
    since: number,
    pick: (event: T.EventType) => Found | undefined | Promise<Found | undefined>,
  ): Promise<Found> {
    let expired = false
    const timer = setTimeout(() => {
      expired = true
      this.#changed.emit()
    }, PATIENCE_MS).unref()
    try {
      for (let position = since; ;) {
        const event = this.#events[position]
        if (event) {
          position++
          const found = await pick(event)
          if (found !== undefined) return found
        } else if (expired)
          throw new Error(`${this.#owner} waited in vain for ${what}.${this.#lastWarnings()}`)
        else await this.#changed.next()
      }
    } finally {
      clearTimeout(timer)
    }
  }

  #lastWarnings(): string {
    return this.#events
      .flatMap((event) => (event.kind === 'Warning' || event.kind === 'Error' ? [`\n${event.msg}`] : []))
      .slice(-WARNINGS_SHOWN)
      .join('')
  }
}
