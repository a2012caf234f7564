import { randomBytes } from 'node:crypto'
import { createServer, type Server } from 'node:net'
import { createInterface } from 'node:readline'
import { Signal } from '@estuary/shared/core'

export interface Credentials {
  address: string
  password: string
}

/** Who may log in. As on a chatmail relay, the first login creates an account and fixes its password. */
export class Accounts {
  readonly loggedIn = new Signal<string>()
  readonly #domain: string
  readonly #passwords = new Map<string, string>()

  constructor(domain: string) {
    this.#domain = domain
  }

  /** Credentials that work: the account's own if it exists, else ones that will create it. */
  credentials(localPart = randomBytes(5).toString('hex')): Credentials {
    const address = `${localPart}@${this.#domain}`.toLowerCase()
    return { address, password: this.#passwords.get(address) ?? randomBytes(12).toString('hex') }
  }

  has(address: string): boolean {
    return this.#passwords.has(address.toLowerCase())
  }

  logIn(user: string, password: string): boolean {
    const address = user.toLowerCase()
    const [, domain] = /^\w[\w.+-]*@(.+)$/.exec(address) ?? []
    if (domain !== this.#domain || password === '') return false
    if (!this.has(address)) this.#passwords.set(address, password)
    if (this.#passwords.get(address) !== password) return false
    this.loggedIn.emit(address)
    return true
  }

  /** Answers Dovecot's password lookups, which come over its `dict` protocol as `Lshared/USER/PASSWORD`. */
  dictServer(): Server {
    return createServer((socket) => {
      const lines = createInterface(socket).on('error', () => {})
      lines.on('line', (line) => {
        if (!line.startsWith('L')) return
        const [, user = '', password = ''] = /^Lshared\/([^/]*)\/([^\t]*)/.exec(line) ?? []
        socket.write(this.logIn(user, password) ? 'O{"nopassword":"y"}\n' : 'N\n')
      })
    })
  }
}
