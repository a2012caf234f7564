import { createHash } from 'node:crypto'
import type { ClientConfig } from 'pg'
import type { PostgresHook } from '../config/schema.ts'
import { splitHostPort } from '../config/values.ts'

export interface Watch {
  hook: PostgresHook
  /** Its place in `postgres_hooks`. */
  index: number
  /** Names its function, and marks its rows in the queue. It outlasts a change of template, columns or chats. */
  key: string
}

export interface Database {
  connection: ClientConfig
  /** Holds all that the bot creates. Each bot and role has its own, so none takes another's rows. */
  schema: string
  watches: Watch[]
  /** The keys of all hooks that may share the schema, even if they spell its host in another way. */
  keysInUse: string[]
}

const LOOPBACK = /^(?:127\.0\.0\.1|::1|\/.*)$/

const digest = (...parts: unknown[]) =>
  createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 10)

/** Groups hooks by the connection that they can share. */
export function planDatabases(hooks: PostgresHook[], fingerprint: string): Database[] {
  const subjects = hooks.map(({ database, table, event }) => digest(database, table, event))
  // A hook for another server or role has its own queue, and must not change this one's key.
  const twins = hooks.map(({ host, port, user }, index) => {
    const server = { host, port, ...splitHostPort(host) }
    return digest(
      subjects[index],
      server.host.toLowerCase().replace(LOOPBACK, 'localhost'),
      server.port,
      user,
    )
  })
  const watches = hooks.map((hook, index): Watch => {
    const earlierTwins = twins.slice(0, index).filter((twin) => twin === twins[index]).length
    return { hook, index, key: `on_${hook.event.toLowerCase()}_${digest(subjects[index], earlierTwins)}` }
  })

  const databases = new Map<string, Database>()
  for (const watch of watches) {
    const { host, port, ssl, user, password, database } = watch.hook
    const connection = { host, port, ...splitHostPort(host), ssl, user, password, database }
    const entry: Database = databases.get(digest(connection)) ?? {
      connection,
      schema: `estuary_bot_${digest(fingerprint, user)}`,
      watches: [],
      keysInUse: watches
        .filter(({ hook }) => hook.user === user && hook.database === database)
        .map(({ key }) => key),
    }
    entry.watches.push(watch)
    databases.set(digest(connection), entry)
  }
  return [...databases.values()]
}
