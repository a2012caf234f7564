import type { ReceivedStatusUpdate } from '@webxdc/types'
import type { Dialect, Host } from '../contract.ts'

type Update = ReceivedStatusUpdate<unknown>

const parse = (json: string) => JSON.parse(json) as Update[]

/** The early draft puts a description first and the payload second. Today's first argument is an object. */
function toUpdate([first, ...rest]: unknown[]): object {
  if (typeof first !== 'object' || first === null)
    return { payload: (rest.length > 0 ? rest[0] : first) ?? null }
  return { ...first, payload: ('payload' in first ? first.payload : null) ?? null }
}

/** The core refuses a whole update over half a surrogate pair, as in a text that was cut inside an emoji. */
const wellFormed = (_key: string, value: unknown) =>
  typeof value === 'string' ? value.replace(/\p{Surrogate}/gu, '\uFFFD') : value

/** An array for apps that use the result at once, and a promise for those that wait for it. */
function awaitable(updates: Update[]): Update[] & Promise<Update[]> {
  const promise = Promise.resolve([...updates])
  for (const method of ['then', 'catch', 'finally'] as const)
    Object.defineProperty(updates, method, { value: promise[method].bind(promise) })
  return updates as Update[] & Promise<Update[]>
}

export function updateMethods(host: Host, dialect: Dialect, maxBytes: number) {
  let listener: { notify: (update: Update) => void; serial: number; replays: boolean } | undefined
  /** The last serial that `getAllUpdates` has returned. */
  let handedOut: number | undefined
  let lastPull = Promise.resolve()
  let pullWaits = false

  async function deliver(): Promise<void> {
    pullWaits = false
    const current = listener
    if (!current) return
    for (const update of parse(await host.call('updatesAfter', current.serial))) {
      if (listener !== current) return
      current.serial = update.serial
      if (!current.replays && update.serial <= (handedOut ?? 0)) continue
      try {
        current.notify(update)
      } catch (error) {
        reportError(error)
      }
    }
  }

  /** One pull at a time, so that no update comes twice or out of order. One that fails is made up by the next. */
  function pull(): Promise<void> {
    if (!pullWaits) lastPull = lastPull.then(deliver, deliver)
    pullWaits = true
    return lastPull
  }

  const readAll = () => parse(host.callSync('updatesAfter', 0))
  host.on('updated', () => void pull().catch(reportError))

  return {
    sendUpdate(...args: unknown[]): void {
      const json = JSON.stringify(toUpdate(args), wellFormed)
      if (new Blob([json]).size > maxBytes)
        throw new RangeError(`The update is larger than sendUpdateMaxSize (${maxBytes} bytes)`)
      host.call('sendUpdate', json).catch(reportError)
    },

    setUpdateListener(notify: (update: Update) => void, serial?: number): Promise<void> {
      // In the early draft a listener hears only what is new.
      const start = serial ?? (dialect === 'early' ? (handedOut ?? readAll().at(-1)?.serial) : 0)
      // Apps pass serials straight from localStorage, as text.
      listener = {
        notify,
        serial: Math.max(0, Math.trunc(Number(start)) || 0),
        replays: serial !== undefined,
      }
      return pull()
    },

    getAllUpdates(): Update[] & Promise<Update[]> {
      const updates = readAll()
      handedOut = updates.at(-1)?.serial ?? 0
      return awaitable(updates)
    },
  }
}
