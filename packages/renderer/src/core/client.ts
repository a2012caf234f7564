import { RawClient, type T } from '@deltachat/jsonrpc-client'
import { Signal, transportOver } from '@estuary/shared/core'
import { invoke } from './bridge.ts'

export const rpc = new RawClient(
  transportOver(async (method, params): Promise<unknown> =>
    JSON.parse(await invoke('core.call', { method, params })),
  ),
)

/** The core's events, one batch a frame, after the caches have taken them in. */
export const coreEvents = new Signal<T.Event[]>()

/** Events were missed, because the core restarted or its queue overflowed. Whatever was read from it may be outdated. */
export const resynced = new Signal()

export type EventKind = T.EventType['kind']
type EventOf<Kind extends EventKind> = Extract<T.EventType, { kind: Kind }>

const isKind = <Kind extends EventKind>(event: T.EventType, kind: Kind): event is EventOf<Kind> =>
  event.kind === kind

export function onCoreEvent<Kind extends EventKind>(
  kind: Kind,
  listener: (event: EventOf<Kind>, accountId: number) => void,
): () => void {
  return coreEvents.on((events) => {
    for (const { event, contextId } of events) if (isKind(event, kind)) listener(event, contextId)
  })
}
