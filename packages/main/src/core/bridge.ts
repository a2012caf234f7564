import type { T } from '@deltachat/jsonrpc-client'
import type { Services } from '../app/services.ts'
import { assertUsablePath } from '../files/access.ts'
import { isAllowedMethod, pathInCall } from './allow-list.ts'
import type { CoreSession } from './session.ts'

const FRAME_MS = 16
/** While events pour in, the window hears of them less often, and has time left for the user's typing. */
const FLOOD = { events: 20, longestWaitMs: 1000 }

/** Log lines and traffic that the window has no use for. */
const PRIVATE_EVENTS = new Set<T.EventType['kind']>([
  'Info',
  'SmtpConnected',
  'ImapConnected',
  'SmtpMessageSent',
  'ImapMessageDeleted',
  'ImapMessageMoved',
  'ImapInboxIdle',
  'NewBlobFile',
  'DeletedBlobFile',
  'WebxdcRealtimeData',
])

/** Connects the window to the core. The window sends no request ids, so a reload cannot mix up replies. */
export function setUpCoreBridge(services: Services, session: CoreSession): void {
  const { core, ipc } = services

  ipc.handle('core.call', async ({ method, params }) => {
    // Both checks stop a page that ran hostile script from reading or writing the user's other files.
    if (!isAllowedMethod(method)) throw new Error(`The window may not call ${method}`)
    const path = pathInCall(method, params)
    if (path !== null) await assertUsablePath(services, params[0], path)
    return JSON.stringify(
      (await (session.firstScreen.take(method, params) ?? core.call(method, params))) ?? null,
    )
  })
  ipc.handle('core.restart', ({ offline }) => session.restart(offline))
  core.statusChanged.on((status) => ipc.emit('core.status', status))

  const batch: T.Event[] = []
  let waitMs = FRAME_MS
  let timer: NodeJS.Timeout | undefined

  function flush(): void {
    const flooded = batch.length >= FLOOD.events
    waitMs = flooded ? Math.min(waitMs * 4, FLOOD.longestWaitMs) : FRAME_MS
    timer = flooded ? setTimeout(flush, waitMs) : undefined
    if (batch.length > 0) ipc.emit('core.events', batch.splice(0))
  }

  core.events.on((events) => {
    batch.push(...events.filter(({ event }) => !PRIVATE_EVENTS.has(event.kind)))
    if (batch.length > 0) timer ??= setTimeout(flush, waitMs)
  })
}
