import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'

interface Answer {
  id?: number
  error?: { message: string }
  result?: { result?: { value: unknown }; exceptionDetails?: { exception: { description: string } } }
}

/**
 * A program under measurement. It starts with nothing attached, and is later driven over a bare DevTools
 * connection: Playwright would slow the launch and add to the memory.
 */
export class Subject {
  readonly launchedAt = performance.timeOrigin + performance.now()
  readonly #child: ChildProcess
  readonly #answers = new Map<number, (answer: Answer) => void>()
  #output = ''
  #socket: WebSocket | undefined
  #lastId = 0

  constructor(args: string[], home: string) {
    const switches = ['--remote-debugging-port=0', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])]
    this.#child = spawn(process.env['ESTUARY_TEST_ELECTRON'] ?? '', [...switches, ...args], {
      env: {
        ...process.env,
        HOME: home,
        XDG_CONFIG_HOME: join(home, 'config'),
        XDG_DATA_HOME: join(home, 'share'),
        LANGUAGE: 'en_US',
      },
      stdio: ['ignore', 'ignore', 'pipe'],
    })
    this.#child.stderr?.on('data', (chunk: Buffer) => (this.#output += chunk.toString()))
  }

  get pid(): number {
    return this.#child.pid ?? 0
  }

  async attach(): Promise<void> {
    const host = /DevTools listening on ws:\/\/([^/]+)/.exec(this.#output)?.[1]
    if (!host) throw new Error(`Electron did not start:\n${this.#output}`)
    const targets = (await (await fetch(`http://${host}/json`)).json()) as {
      type: string
      webSocketDebuggerUrl: string
    }[]
    this.#socket = new WebSocket(targets.find(({ type }) => type === 'page')?.webSocketDebuggerUrl ?? '')
    this.#socket.addEventListener('message', ({ data }: MessageEvent<string>) => {
      const answer = JSON.parse(data) as Answer
      this.#answers.get(answer.id ?? 0)?.(answer)
      this.#answers.delete(answer.id ?? 0)
    })
    await once(this.#socket, 'open')
    // There is no window manager to give the focus.
    await this.send('Emulation.setFocusEmulationEnabled', { enabled: true })
  }

  async send(method: string, params: object = {}): Promise<Answer['result']> {
    const id = ++this.#lastId
    this.#socket?.send(JSON.stringify({ id, method, params }))
    const { error, result } = await new Promise<Answer>((resolve) => this.#answers.set(id, resolve))
    const failure = error?.message ?? result?.exceptionDetails?.exception.description
    if (failure) throw new Error(failure)
    return result
  }

  /** Runs a function in the page. It can use nothing from outside itself. */
  async run<Arguments extends unknown[], Result>(
    code: (...args: Arguments) => Result,
    ...args: Arguments
  ): Promise<Awaited<Result>> {
    const expression = `(${String(code)})(...${JSON.stringify(args)})`
    return (await this.send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true }))
      ?.result?.value as Awaited<Result>
  }

  async quit(): Promise<void> {
    this.#socket?.close()
    this.#child.kill('SIGTERM')
    await once(this.#child, 'exit')
  }
}
