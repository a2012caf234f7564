import { once, setMaxListeners } from 'node:events'
import { mkdirSync } from 'node:fs'
import { resolve } from 'node:path'
import { Core } from '@estuary/core-host'
import { Signal } from '@estuary/shared/core'
import { announce } from './announce.ts'
import { openChats } from './chat/directory.ts'
import { inbox } from './chat/inbox.ts'
import { outbox } from './chat/outbox.ts'
import { goOnline, setUpProfile } from './chat/profile.ts'
import type { LoadedConfig } from './config/load.ts'
import { webhooks } from './hooks/webhooks.ts'
import { calls } from './http/calls.ts'
import { causeOf, log } from './log.ts'
import { Listener } from './postgres/listener.ts'
import { planDatabases } from './postgres/plan.ts'
import { Files } from './state/files.ts'
import { openState } from './state/state.ts'

/** How long requests that are under way may go on after a signal. */
const GRACE_MS = 4000

/** Runs the bot until `signal` aborts. Rejects if it cannot start, or if its core keeps failing. */
export async function runBot(loaded: LoadedConfig, signal: AbortSignal): Promise<void> {
  const dataDir = createDataDir(loaded)
  const [stopping, overdue] = [new AbortController(), new AbortController()]
  setMaxListeners(0, stopping.signal, overdue.signal)
  const services: { stop(): Promise<unknown> }[] = []
  const failed = new Signal<string>()
  let online = false
  const core = new Core({
    accountsDir: resolve(dataDir, 'accounts'),
    prepare: async (rpc) => online && rpc.startIoForAllAccounts(),
    warn(message) {
      // Restarts would only repeat this, and the core waits seconds for the lock each time.
      if (!online && /already running/i.test(message)) failed.emit(`Another bot is running on ${dataDir}.`)
      else if (!signal.aborted) log.warn(message)
    },
  })
  core.statusChanged.on((status) => {
    if (status.kind === 'failed') failed.emit(`The core keeps failing (${status.cause}): ${status.stderr}`)
  })

  async function start(): Promise<void> {
    const { rpc, events } = core
    core.start()
    // The core locks the folder, so once it answers no second bot can have the state open.
    await rpc.getAllAccountIds()
    const state = openState(dataDir)
    const profile = await setUpProfile(rpc, loaded, state)
    const signals = { stopping: stopping.signal, overdue: overdue.signal }
    const context = {
      ...loaded,
      ...profile,
      ...signals,
      rpc,
      events,
      state,
      files: new Files(dataDir, state),
    }
    const listeners = planDatabases(loaded.config.postgres_hooks, profile.fingerprint).map(
      (database) => new Listener(context, database),
    )
    const [reader, sender, caller, server] = [
      inbox(context),
      outbox(context),
      calls(context),
      webhooks(context),
    ]

    online = true
    await goOnline(context)
    await openChats(context)
    await announce(context)
    stopping.signal.throwIfAborted()
    services.push(server, reader, sender, caller, ...listeners)
    await server.start()
    caller.start()
    void reader.start()
    void sender.start()
    await Promise.all(listeners.map((listener) => listener.start()))
    if (!stopping.signal.aborted) log.info('Ready.')
  }

  try {
    const stopped = once(signal, 'abort')
    const failure = failed.next().then((cause) => Promise.reject(new Error(cause)))
    await Promise.race([failure, stopped, start().then(() => stopped)])
  } finally {
    stopping.abort()
    const timer = setTimeout(() => overdue.abort(), GRACE_MS)
    await Promise.race([
      Promise.allSettled(services.map((service) => service.stop())),
      once(overdue.signal, 'abort'),
    ])
    clearTimeout(timer)
    await core.stop()
  }
}

function createDataDir({ config, locate }: LoadedConfig): string {
  try {
    mkdirSync(config.data_dir, { recursive: true, mode: 0o700 })
    return resolve(config.data_dir)
  } catch (cause) {
    throw new Error(`${locate(['data_dir'])}: cannot be created: ${causeOf(cause)}`, { cause })
  }
}
