import { RawClient, type T } from '@deltachat/jsonrpc-client'
import { type CoreStatus, Signal, transportOver } from '@estuary/shared/core'
import { coreBinaryPath } from './binary.ts'
import { Connection, type Exit } from './connection.ts'
import { CoreGoneError } from './errors.ts'

export interface CoreOptions {
  accountsDir: string
  binary?: string
  /** Runs it below normal priority, so that a burst of mail leaves the processor to a window. */
  yielding?: boolean
  /** Runs after every start, before any other call gets through. */
  prepare?: (rpc: RawClient) => Promise<unknown>
  warn?: (message: string) => void
  timing?: Partial<typeof TIMING>
}

const TIMING = {
  /** The wait before each restart. When the list is used up, the core counts as failed. */
  backoffMs: [100, 300, 900, 2000],
  /** A run that was ready for this long starts the list again. */
  stableMs: 5000,
  pingMs: 4000,
  /** Pings are counted, not timed, so a computer that slept does not look like a core that hangs. */
  missedPings: 4,
}

/** Keeps a chatmail core running: starts it, reads its events, and restarts it when it ends or hangs. */
export class Core {
  readonly rpc = new RawClient(transportOver((method, params) => this.call(method, params)))
  readonly events = new Signal<T.Event[]>()
  readonly statusChanged = new Signal<CoreStatus>()
  readonly #options: CoreOptions
  readonly #timing: typeof TIMING
  #status: CoreStatus = { kind: 'stopped' }
  #connection: Connection | undefined
  #restartTimer: NodeJS.Timeout | undefined

  constructor(options: CoreOptions) {
    this.#options = options
    this.#timing = { ...TIMING, ...options.timing }
  }

  get status(): CoreStatus {
    return this.#status
  }

  get pid(): number | undefined {
    return this.#connection?.pid
  }

  /** Starts a core that is stopped or has failed. */
  start(): void {
    if (this.#status.kind !== 'stopped' && this.#status.kind !== 'failed') return
    this.#setStatus({ kind: 'starting' })
    void this.#run(0)
  }

  async stop(): Promise<void> {
    clearTimeout(this.#restartTimer)
    const connection = this.#connection
    this.#connection = undefined
    this.#setStatus({ kind: 'stopped' })
    await connection?.close()
  }

  /** A call made while the core starts or restarts waits for it. One that is under way when it ends is rejected. */
  async call(method: string, params?: unknown): Promise<unknown> {
    while (this.#status.kind === 'starting' || this.#status.kind === 'restarting')
      await this.statusChanged.next()
    return this.callEarly(method, params)
  }

  /** Goes out at once, ahead of `prepare`, and is rejected while no core process is there. */
  async callEarly(method: string, params?: unknown): Promise<unknown> {
    if (!this.#connection) throw new CoreGoneError('The core is not running')
    return this.#connection.request(method, params)
  }

  async #run(failures: number): Promise<void> {
    const { accountsDir, binary = coreBinaryPath(), warn = () => {} } = this.#options
    const connection = (this.#connection = new Connection(binary, accountsDir, warn))
    if (this.#options.yielding) connection.lowerPriority()
    let readyAt = Infinity
    let watchdog: NodeJS.Timeout | undefined

    const serve = async () => {
      const rpc = new RawClient(transportOver((method, params) => connection.request(method, params)))
      // The first answer can take minutes while the core upgrades a database, so the watchdog starts after it.
      await rpc.sleep(0)
      watchdog = this.#watch(connection)
      await this.#options.prepare?.(rpc)
      if (this.#connection !== connection) return
      readyAt = performance.now()
      this.#setStatus({ kind: 'running' })
      for (;;) this.events.emit(await rpc.getNextEventBatch())
    }
    serve().catch((error: unknown) => {
      if (!(error instanceof CoreGoneError)) connection.kill(String(error))
    })

    const exit = await connection.exited
    clearInterval(watchdog)
    if (this.#connection !== connection) return
    this.#connection = undefined
    this.#restart(exit, performance.now() - readyAt >= this.#timing.stableMs ? 0 : failures)
  }

  #restart(exit: Exit, failures: number): void {
    this.#options.warn?.(`The core ended (${exit.cause}) ${exit.stderr}`)
    const delay = this.#timing.backoffMs[failures]
    if (delay === undefined) return this.#setStatus({ kind: 'failed', ...exit })
    this.#restartTimer = setTimeout(() => void this.#run(failures + 1), delay)
    this.#setStatus({ kind: 'restarting', cause: exit.cause })
  }

  #watch(connection: Connection): NodeJS.Timeout {
    let missed = 0
    return setInterval(() => {
      if (missed++ >= this.#timing.missedPings) return connection.kill('it stopped answering')
      connection.request('sleep', [0]).then(
        () => (missed = 0),
        () => {},
      )
    }, this.#timing.pingMs)
  }

  #setStatus(status: CoreStatus): void {
    this.#status = status
    this.statusChanged.emit(status)
  }
}
