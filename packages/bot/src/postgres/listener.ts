import pg from 'pg'
import type { Context } from '../context.ts'
import { causeOf, log } from '../log.ts'
import { Pump } from '../pump.ts'
import { drain } from './drain.ts'
import { installQueue, installTrigger, removeStaleTriggers } from './install.ts'
import type { Database } from './plan.ts'
import { findTable, missingColumns } from './table.ts'

/** How often the bot makes sure that the connection lives and that no migration has dropped a trigger. */
const CHECK_MS = 10_000

/** One connection, for the hooks that share it. A notification only wakes it: the changes are in the queue table. */
export class Listener {
  readonly #context: Context
  readonly #database: Database
  readonly #pump: Pump
  #client: pg.Client | undefined
  #checkDue = true
  #timer: NodeJS.Timeout | undefined
  #reported = new Set<string>()

  constructor(context: Context, database: Database) {
    this.#context = context
    this.#database = database
    const where = context.locate(['postgres_hooks', database.watches[0]?.index ?? 0])
    this.#pump = new Pump(`${where}: the database`, () => this.#work())
    context.overdue.addEventListener('abort', () => this.#client?.connection.stream.destroy())
  }

  start(): Promise<void> {
    this.#timer = setInterval(() => {
      this.#checkDue = true
      this.#pump.kick()
    }, CHECK_MS).unref()
    return this.#pump.start()
  }

  async stop(): Promise<void> {
    clearInterval(this.#timer)
    await this.#pump.stop()
    await this.#client?.end()
  }

  async #work(): Promise<void> {
    try {
      const client = this.#client ?? (await this.#connect())
      if (this.#checkDue) await this.#check(client)
      if (await drain(this.#context, client, this.#database)) this.#pump.kick()
    } catch (error) {
      this.#client?.connection.stream.destroy()
      this.#client = undefined
      throw error
    }
  }

  async #connect(): Promise<pg.Client> {
    const client = (this.#client = new pg.Client({
      ...this.#database.connection,
      application_name: 'estuary-bot',
      connectionTimeoutMillis: 10_000,
      query_timeout: 60_000,
    }))
    // The next query finds the connection broken, and the pump reports that.
    client.on('error', () => this.#pump.kick()).on('notification', () => this.#pump.kick())
    await client.connect()
    // While CREATE TRIGGER waits for its lock, the table's writers wait behind it.
    await client.query(`SET lock_timeout = '2s'; LISTEN ${pg.escapeIdentifier(this.#database.schema)}`)
    this.#checkDue = true
    return client
  }

  /** A hook that cannot be installed holds up no other. Each finding is logged once, for as long as it lasts. */
  async #check(client: pg.Client): Promise<void> {
    const { schema, watches } = this.#database
    const findings = new Map<string, (text: string) => void>()
    let allInstalled = true
    this.#checkDue = false
    await installQueue(client, schema)

    for (const watch of watches) {
      const where = this.#context.locate(['postgres_hooks', watch.index])
      try {
        const table = await findTable(client, watch.hook.table)
        await installTrigger(client, schema, watch, table)
        findings.set(
          `Watching ${table.name} for ${watch.hook.event}, through the schema ${schema}.`,
          log.info,
        )
        for (const missing of missingColumns(watch.hook, table))
          findings.set(`${where}: ${missing}`, log.warn)
      } catch (error) {
        allInstalled = false
        findings.set(`${where}: is not active and will be tried again: ${causeOf(error)}`, log.warn)
      }
    }
    // After a typo in a table's name, the old trigger should go on collecting.
    if (allInstalled) {
      const finding = await removeStaleTriggers(client, this.#database).then(
        (left) => left > 0 && `${schema} holds ${left} changes for hooks that are no longer in the config.`,
        (error: unknown) => `An old trigger of ${schema} could not be removed: ${causeOf(error)}`,
      )
      if (finding) findings.set(finding, log.warn)
    }

    for (const [text, report] of findings) if (!this.#reported.has(text)) report(text)
    this.#reported = new Set(findings.keys())
  }
}
