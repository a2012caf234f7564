import type { Boot } from '@estuary/shared/ipc'
import { invoke, listen } from './bridge.ts'
import { ALL_CACHES } from './caches.ts'
import { coreEvents, resynced } from './client.ts'
import { useHost } from './host.ts'
import { invalidateFor, invalidateMuted } from './invalidation.ts'

const MUTE_CHECK_MS = 60_000

function resync(): void {
  for (const cache of ALL_CACHES) cache.invalidateWhere()
  resynced.emit()
}

/** Starts listening to main, and returns what it knows at this moment. */
export async function connect(): Promise<Boot> {
  listen('core.events', (events) => {
    events.forEach(invalidateFor)
    coreEvents.emit(events)
    if (events.some(({ event }) => event.kind === 'EventChannelOverflow')) resync()
  })
  let interrupted = false
  listen('core.status', (coreStatus) => {
    interrupted ||= ['restarting', 'failed'].includes(useHost.getState().coreStatus.kind)
    useHost.setState({ coreStatus })
    if (coreStatus.kind === 'running' && interrupted) resync()
  })
  listen('app.settings', (settings) => useHost.setState({ settings }))

  setInterval(invalidateMuted, MUTE_CHECK_MS)

  const boot = await invoke('app.boot')
  useHost.setState(boot)
  return boot
}
