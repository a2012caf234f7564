import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import pg from 'pg'

const VERSIONS = '/usr/lib/postgresql'
// PostgreSQL refuses to run as root.
const AS_ROOT = process.getuid() === 0
const BECOME = AS_ROOT ? ['--reuid', '65534', '--regid', '65534', '--clear-groups'] : []

/** Debian keeps the server's programs off the PATH. */
function program(name) {
  if (!existsSync(VERSIONS)) return name
  return join(VERSIONS, String(Math.max(...readdirSync(VERSIONS).map(Number))), 'bin', name)
}

/** A real PostgreSQL in a temporary folder. A relay's loopback address is one where port 5432 is free. */
export class Postgres {
  dir = mkdtempSync(join(tmpdir(), 'estuary-postgres-'))
  #child
  #closed

  constructor(host) {
    this.login = { host, user: 'postgres', password: '0123', database: 'postgres' }
    writeFileSync(join(this.dir, 'password'), this.login.password)
    if (AS_ROOT) execFileSync('chown', ['-R', '65534:65534', this.dir])
    const options = '-D data -U postgres --pwfile password -A scram-sha-256 -E UTF8 --no-locale --no-sync'
    execFileSync('setpriv', [...BECOME, program('initdb'), ...options.split(' ')], { cwd: this.dir })
  }

  async start() {
    const server = [program('postgres'), '-D', 'data', '-F', '-h', this.login.host, '-k', '']
    this.#child = spawn('setpriv', [...BECOME, '--pdeathsig', 'QUIT', ...server], { cwd: this.dir })
    this.#closed = once(this.#child, 'close')
    let log = ''
    await new Promise((resolve, reject) => {
      this.#child.stderr.on(
        'data',
        (text) => (log += text).includes('ready to accept connections') && resolve(),
      )
      this.#child.on('close', () => reject(new Error(`PostgreSQL did not start: ${log}`)))
    })
    return this
  }

  async connect(login = {}) {
    const client = new pg.Client({ ...this.login, ...login }).on('error', () => {})
    await client.connect()
    return client
  }

  async query(sql, values) {
    const client = await this.connect()
    try {
      return (await client.query(sql, values)).rows
    } finally {
      await client.end()
    }
  }

  async stop() {
    this.#child?.kill('SIGINT')
    await this.#closed
  }

  async close() {
    await this.stop()
    rmSync(this.dir, { recursive: true, force: true })
  }
}
