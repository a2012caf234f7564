import type { T } from '@deltachat/jsonrpc-client'
import { app as electron } from 'electron'
import type { Services } from '../app/services.ts'
import { log } from '../log/log.ts'
import type { OpenApps } from './open-apps.ts'
import { findDeleted, type Storage } from './storage.ts'
import { Turns } from './turns.ts'

const SWEEP_DELAY_MS = 200
/** Keeps the first sweep out of the launch. */
const FIRST_SWEEP_MS = 3000

/** Deleting a chat or a profile says nothing of the apps in it. */
const DELETIONS = new Set<T.EventType['kind']>([
  'WebxdcInstanceDeleted',
  'ChatDeleted',
  'AccountsChanged',
  'EventChannelOverflow',
])

/** Passes the core's events on to the apps, and removes the apps that it no longer has. */
export function followCore({ core, lifecycle }: Services, apps: OpenApps, storage: Storage): void {
  const sweeps = new Turns(Infinity)
  let timer: NodeJS.Timeout | undefined

  async function sweep(): Promise<void> {
    timer = undefined
    if (lifecycle.quitting) return
    await electron.whenReady()
    const known = [...apps.all.map((app) => ({ ...app.message, name: '' })), ...(await storage.list())]
    for (const deleted of await findDeleted(core.rpc, known)) {
      await apps.close(deleted)
      if (deleted.name)
        await storage.remove(deleted.name).catch((error: unknown) => log.warn('App data not removed', error))
    }
  }

  function sweepSoon(delay = SWEEP_DELAY_MS): void {
    timer ??= setTimeout(
      () => void sweeps.take(sweep).catch((error: unknown) => log.warn('Apps not tidied', error)),
      delay,
    )
  }

  function pass({ contextId: accountId, event }: T.Event): void {
    if (event.kind === 'WebxdcStatusUpdate')
      apps.get({ accountId, messageId: event.msgId })?.tell('updated', null)
    if (event.kind === 'EventChannelOverflow') for (const app of apps.all) app.tell('updated', null)
    if (event.kind === 'WebxdcRealtimeData') {
      const app = apps.get({ accountId, messageId: event.msgId })
      if (app?.realtime.isJoined) app.tell('realtime', Uint8Array.from(event.data))
    }
    // A draft that is removed while its app is tried shows only as a change.
    if (DELETIONS.has(event.kind) || (event.kind === 'MsgsChanged' && apps.all.length > 0)) sweepSoon()
  }

  core.events.on((events) => events.forEach(pass))
  core.statusChanged.on((status) => {
    if (status.kind !== 'running') return
    sweepSoon(FIRST_SWEEP_MS)
    for (const app of apps.all) {
      app.tell('updated', null)
      app.realtime.coreRestarted()
    }
  })
}
