import { useEffect, useEffectEvent, useState } from 'react'
import { coreEvents, type EventKind, resynced } from './client.ts'

interface Query<Value> {
  value?: Value
  error?: unknown
  reload: () => void
}

interface Options {
  /** Events that make it load again. */
  on?: EventKind[]
  /** Limits those events to one profile. */
  accountId?: number
  /** Keeps the last value while the one for a new key loads, as for a search. */
  keepPrevious?: boolean
}

/** Loads something that no cache holds, and again whenever `key` changes. One load runs at a time. */
export function useQuery<Value>(
  key: unknown[],
  load: () => Promise<Value>,
  { on = [], accountId, keepPrevious }: Options = {},
): Query<Value> {
  const id = JSON.stringify(key)
  const [state, setState] = useState<{ id: string; value?: Value; error?: unknown }>()
  const [reloads, setReloads] = useState(0)
  const runLoad = useEffectEvent(load)
  const concerns = useEffectEvent(
    (kind: EventKind, contextId: number) => on.includes(kind) && (accountId ?? contextId) === contextId,
  )

  useEffect(() => {
    const run = { ended: false, busy: false, again: false }
    async function refresh() {
      run.again = true
      if (run.busy) return
      run.busy = true
      while (run.again && !run.ended) {
        run.again = false
        const result = await runLoad().then(
          (value) => ({ value }),
          (error: unknown) => ({ error }),
        )
        if (!run.ended) setState((last) => ({ ...(last?.id === id && { value: last.value }), ...result, id }))
      }
      run.busy = false
    }
    void refresh()
    const subscriptions = [
      coreEvents.on(
        (events) => events.some(({ event, contextId }) => concerns(event.kind, contextId)) && void refresh(),
      ),
      resynced.on(() => void refresh()),
    ]
    return () => {
      run.ended = true
      for (const unsubscribe of subscriptions) unsubscribe()
    }
  }, [id, reloads])

  const current = state?.id === id || keepPrevious ? state : undefined
  return { value: current?.value, error: current?.error, reload: () => setReloads((count) => count + 1) }
}
