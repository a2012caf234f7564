import { causeOf, log } from './log.ts'

const FIRST_RETRY_MS = 250
const LAST_RETRY_MS = 15_000

/** Runs a job whenever it is kicked: never twice at once, and again after a growing pause while it fails. */
export class Pump {
  readonly #name: string
  readonly #job: () => Promise<void>
  #phase: 'new' | 'started' | 'stopped' = 'new'
  #running: Promise<void> | undefined
  #kicked = false
  #retry: NodeJS.Timeout | undefined
  #failures = 0
  #lastCause = ''

  constructor(name: string, job: () => Promise<void>) {
    this.#name = name
    this.#job = job
  }

  /** A long job looks at this between its steps. */
  get stopped(): boolean {
    return this.#phase === 'stopped'
  }

  /** Resolves when the first run has ended, well or not. */
  async start(): Promise<void> {
    if (this.#phase !== 'new') return
    this.#phase = 'started'
    await this.#run()
  }

  kick(): void {
    this.#kicked = true
    if (this.#phase === 'started' && !this.#running && !this.#retry) void this.#run()
  }

  async stop(): Promise<void> {
    this.#phase = 'stopped'
    clearTimeout(this.#retry)
    await this.#running
  }

  #run(): Promise<void> {
    this.#kicked = false
    this.#retry = undefined
    // The job starts a tick later, so that a kick from within it finds `#running` set.
    this.#running = Promise.resolve()
      .then(this.#job)
      .then(
        () => this.#succeeded(),
        (error: unknown) => this.#failed(causeOf(error)),
      )
      .finally(() => {
        this.#running = undefined
        if (this.#kicked) this.kick()
      })
    return this.#running
  }

  #succeeded(): void {
    if (this.#failures > 0 && !this.stopped) log.info(`${this.#name} works again.`)
    this.#failures = 0
    this.#lastCause = ''
  }

  #failed(cause: string): void {
    if (this.stopped) return
    if (cause !== this.#lastCause) log.warn(`${this.#name} failed and will be tried again: ${cause}`)
    this.#lastCause = cause
    const pause = Math.min(FIRST_RETRY_MS * 2 ** this.#failures++, LAST_RETRY_MS)
    this.#retry = setTimeout(() => void this.#run(), pause)
  }
}
