import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'
import { constants, setPriority } from 'node:os'
import { CoreCallError, CoreGoneError } from './errors.ts'
import { lineSplitter } from './lines.ts'

const STDERR_LINES_KEPT = 20
const GRACE_MS = 3000

export interface Exit {
  cause: string
  /** The last lines that the core wrote to its standard error. */
  stderr: string
}

interface Reply {
  id?: number
  result?: unknown
  error?: { message: string }
}

/** One run of `deltachat-rpc-server`, and JSON-RPC over its pipes. */
export class Connection {
  readonly exited: Promise<Exit>
  readonly #child: ChildProcessWithoutNullStreams
  readonly #pending = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>()
  readonly #warn: (message: string) => void
  #lastId = 0
  #cause: string | undefined
  #closed = false

  constructor(binary: string, accountsDir: string, warn: (message: string) => void) {
    this.#warn = warn
    this.#child = spawn(binary, {
      env: { ...process.env, DC_ACCOUNTS_PATH: accountsDir, RUST_LOG: 'error', NO_COLOR: '1' },
      windowsHide: true,
    })
    const stderr: string[] = []
    this.#child.stdout.on(
      'data',
      lineSplitter((line) => this.#receive(line)),
    )
    this.#child.stderr.on(
      'data',
      lineSplitter((line) => {
        if (stderr.push(line) > STDERR_LINES_KEPT) stderr.shift()
      }),
    )
    // A write to a dead core fails with EPIPE. The `close` event below reports the death itself.
    this.#child.stdin.on('error', () => {})
    this.#child.on('error', (error) => (this.#cause ??= error.message))
    this.exited = new Promise((resolve) => {
      this.#child.on('close', (code, signal) => {
        this.#closed = true
        const cause = (this.#cause ??= signal ? `ended by ${signal}` : `exit code ${code}`)
        for (const call of this.#pending.values()) call.reject(this.#gone())
        this.#pending.clear()
        resolve({ cause, stderr: stderr.join('\n') })
      })
    })
  }

  /** Call it right after the start: on Linux, only threads that are made later inherit it. */
  lowerPriority(): void {
    try {
      if (this.#child.pid) setPriority(this.#child.pid, constants.priority.PRIORITY_BELOW_NORMAL)
    } catch {
      // It has ended, or is lower already.
    }
  }

  get pid(): number | undefined {
    return this.#child.pid
  }

  request(method: string, params: unknown = []): Promise<unknown> {
    if (this.#closed) return Promise.reject(this.#gone())
    return new Promise((resolve, reject) => {
      const id = ++this.#lastId
      this.#child.stdin.write(`${JSON.stringify({ jsonrpc: '2.0', id, method, params }, wellFormed)}\n`)
      this.#pending.set(id, { resolve, reject })
    })
  }

  kill(cause: string): void {
    this.#cause ??= cause
    this.#child.kill('SIGKILL')
  }

  /** The core shuts down when its input ends, which is also why it does not outlive a crashed parent. */
  async close(): Promise<void> {
    this.#child.stdin.end()
    const timer = setTimeout(() => this.kill('it did not shut down in time'), GRACE_MS)
    await this.exited
    clearTimeout(timer)
  }

  #gone(): CoreGoneError {
    return new CoreGoneError(`The core stopped: ${this.#cause}`)
  }

  #receive(line: string): void {
    const reply = parseReply(line)
    if (!reply) {
      // Nothing tells whose reply a damaged one was, and that caller would wait for ever.
      if (line.includes('"jsonrpc"')) this.kill('it sent a damaged reply')
      else this.#warn(`Skipped ${line.length} characters of core output that are no reply`)
      return
    }
    const call = this.#pending.get(reply.id ?? 0)
    this.#pending.delete(reply.id ?? 0)
    if (reply.error) call?.reject(new CoreCallError(reply.error.message))
    else call?.resolve(reply.result)
  }
}

function parseReply(line: string): Reply | undefined {
  try {
    const value: unknown = JSON.parse(line)
    return typeof value === 'object' && value !== null ? value : undefined
  } catch {
    return undefined
  }
}

/** The core cannot parse half a surrogate pair, and its complaint carries no id to answer the call with. */
function wellFormed(_key: string, value: unknown): unknown {
  return typeof value === 'string' ? value.replace(/\p{Surrogate}/gu, '\uFFFD') : value
}
