export interface Entry<Value> {
  value?: Value
  error?: unknown
}

interface Slot<Value> {
  accountId: number
  id: number
  entry: Entry<Value>
  listeners: Set<() => void>
  loading: PromiseWithResolvers<void> | undefined
  /** It changed while it was loading, so the answer under way may be outdated. */
  changed: boolean
}

interface CacheOptions<Value> {
  load(accountId: number, ids: number[]): Promise<Record<number, Value | undefined>>
  /** How many entries stay warm while nothing shows them. */
  keep: number
  /** An unchanged value keeps its identity, so nothing renders again. */
  same?(a: Value, b: Value): boolean
}

const NOTHING: Entry<never> = {}
const sameJson = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b)

/**
 * Values of the core, keyed by profile and id. Loads are batched. On a change, what is on screen is
 * loaded again and everything else is dropped, so a warm entry is never a stale one.
 */
export class Cache<Value> {
  readonly #options: CacheOptions<Value>
  /** In order of use, oldest first. */
  readonly #slots = new Map<string, Slot<Value>>()
  #queue: Slot<Value>[] = []

  constructor(options: CacheOptions<Value>) {
    this.#options = options
  }

  peek(accountId: number, id: number): Entry<Value> {
    return this.#slots.get(`${accountId}:${id}`)?.entry ?? NOTHING
  }

  /** Resolves once all are loaded or have failed. */
  async fetch(accountId: number, ids: number[]): Promise<void> {
    const missing = ids.map((id) => this.#use(accountId, id)).filter((slot) => slot.entry === NOTHING)
    await Promise.all(missing.flatMap((slot) => slot.loading?.promise ?? []))
  }

  async get(accountId: number, id: number): Promise<Value> {
    const slot = this.#use(accountId, id)
    await slot.loading?.promise
    const { value, error } = slot.entry
    if (value === undefined) throw error instanceof Error ? error : new Error(`The core has no entry ${id}`)
    return value
  }

  subscribe(accountId: number, id: number, listener: () => void): () => void {
    const slot = this.#use(accountId, id)
    slot.listeners.add(listener)
    return () => void slot.listeners.delete(listener)
  }

  invalidate(accountId: number, id: number): void {
    const slot = this.#slots.get(`${accountId}:${id}`)
    if (slot) this.#invalidate(slot)
  }

  /** Without arguments, everything. Entries that have no value yet always count as matching. */
  invalidateWhere(accountId?: number, matches: (value: Value) => boolean = () => true): void {
    for (const slot of this.#slots.values()) {
      if (accountId !== undefined && slot.accountId !== accountId) continue
      if (slot.entry.value === undefined || matches(slot.entry.value)) this.#invalidate(slot)
    }
  }

  #use(accountId: number, id: number): Slot<Value> {
    const key = `${accountId}:${id}`
    const slot = this.#slots.get(key) ?? {
      accountId,
      id,
      entry: NOTHING,
      listeners: new Set(),
      loading: undefined,
      changed: false,
    }
    this.#slots.delete(key)
    this.#slots.set(key, slot)
    if (slot.entry.value === undefined && !slot.loading) this.#request(slot)
    return slot
  }

  #invalidate(slot: Slot<Value>): void {
    if (slot.loading) slot.changed = true
    else if (slot.listeners.size > 0) this.#request(slot)
    else this.#slots.delete(`${slot.accountId}:${slot.id}`)
  }

  #request(slot: Slot<Value>): void {
    slot.loading = Promise.withResolvers()
    if (this.#queue.push(slot) > 1) return
    queueMicrotask(() => {
      for (const [accountId, slots] of Map.groupBy(this.#queue.splice(0), (queued) => queued.accountId))
        void this.#load(accountId, slots)
      this.#evict()
    })
  }

  async #load(accountId: number, slots: Slot<Value>[]): Promise<void> {
    for (const slot of slots) slot.changed = false
    try {
      const values = await this.#options.load(
        accountId,
        slots.map((slot) => slot.id),
      )
      for (const slot of slots) this.#settle(slot, { value: values[slot.id] })
    } catch (error) {
      // What is on screen stays there while the core restarts.
      for (const slot of slots) this.#settle(slot, { value: slot.entry.value, error })
    }
  }

  #settle(slot: Slot<Value>, entry: Entry<Value>): void {
    const { same = sameJson } = this.#options
    const { value, error } = slot.entry
    slot.loading?.resolve()
    slot.loading = undefined
    if (
      value === undefined ||
      entry.value === undefined ||
      error !== entry.error ||
      !same(value, entry.value)
    ) {
      slot.entry = entry
      for (const listener of Array.from(slot.listeners)) listener()
    }
    // Even without listeners: whoever awaited this load is about to show it.
    if (slot.changed) this.#request(slot)
  }

  #evict(): void {
    let excess = this.#slots.size - this.#options.keep
    for (const [key, slot] of this.#slots) {
      if (excess <= 0) return
      if (slot.listeners.size > 0 || slot.loading) continue
      this.#slots.delete(key)
      excess--
    }
  }
}
