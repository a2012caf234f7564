import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { stringify } from 'yaml'

const CLI = join(import.meta.dirname, '../cli.ts')

/** The real command in a folder of its own, for unit and end-to-end tests. */
export class BotProcess {
  dir = mkdtempSync(join(tmpdir(), 'estuary-bot-'))
  /** What the current run has printed. */
  output = ''
  child
  #closed

  constructor(config) {
    this.config = { listen_address: '127.0.0.1:0', ...config }
  }

  /** Resolves to the exit code, or the signal. */
  run(args = ['bot.yaml']) {
    writeFileSync(join(this.dir, 'bot.yaml'), stringify(this.config))
    this.output = ''
    this.child = spawn(process.execPath, [CLI, ...args], { cwd: this.dir })
    for (const stream of [this.child.stdout, this.child.stderr])
      stream.setEncoding('utf8').on('data', (text) => {
        this.output += text
        this.child.emit('output')
      })
    return (this.#closed = once(this.child, 'close').then(([code, signal]) => code ?? signal))
  }

  async start() {
    void this.run()
    await this.printed(/^Ready\.$/m)
    return this
  }

  async printed(pattern) {
    while (!pattern.test(this.output)) {
      const ended = await Promise.race([
        once(this.child, 'output').then(() => false),
        this.#closed.then(() => true),
      ])
      if (ended && !pattern.test(this.output))
        throw new Error(`The bot ended without printing ${pattern}:\n${this.output}`)
    }
    return pattern.exec(this.output)
  }

  get invite() {
    return /^Invite: (.+)$/m.exec(this.output)[1]
  }

  get adminToken() {
    return /\/admin_token (\w+)/.exec(this.output)?.[1]
  }

  get origin() {
    return /^Webhook: POST (http:\/\/[^/]+)/m.exec(this.output)[1]
  }

  async post(hook, body, headers = {}) {
    const raw = typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body)
    const response = await fetch(`${this.origin}/webhook/${hook}`, { method: 'POST', body: raw, headers })
    return { status: response.status, ...(await response.json()) }
  }

  stop(signal = 'SIGTERM') {
    this.child?.kill(signal)
    return this.#closed
  }

  async close() {
    await this.stop()
    rmSync(this.dir, { recursive: true, force: true, maxRetries: 5 })
  }
}
