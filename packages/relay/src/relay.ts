import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Signal } from '@estuary/shared/core'
import { Accounts, type Credentials } from './accounts.ts'
import { type Certificate, selfSignedCertificate } from './certificate.ts'
import { type Claim, claimSite, sharedSite } from './claim-site.ts'
import { type Dovecot, startDovecot } from './dovecot.ts'
import { openPorts } from './front.ts'
import { listen } from './listener.ts'
import { deliverOverLmtp } from './lmtp.ts'
import type { Switches } from './switches.ts'

export interface RelayOptions {
  /** `false` makes it a classic mail server, which does not announce XCHATMAIL and takes plain mail. */
  chatmail?: boolean
  /** The size of each mailbox. */
  quotaBytes?: number
  /** Runs without a network namespace, on free ports of 127.0.0.1. Only `loginLink()` leads to it then. */
  sharedNetwork?: boolean
}

type Undo = () => unknown

interface Parts {
  site: Claim
  chatmail: boolean
  certificate: Certificate
  accounts: Accounts
  dovecot: Dovecot
  cleanUp: Undo[]
}

/** The relays of this process by domain, so that they can pass mail to each other. */
const relays = new Map<string, Relay>()

/** A chatmail relay on a loopback address. It lives in the network that `isolate-cli.ts` makes. */
export class Relay {
  readonly domain: string
  readonly host: string
  readonly ports: Readonly<Claim['ports']>
  readonly accountLink: string
  /** Tells the address of each mailbox that got a mail. */
  readonly delivered = new Signal<string>()
  /** Tells the address at each successful login. */
  readonly loggedIn: Signal<string>
  readonly #parts: Parts
  readonly #listeners: Undo[] = []
  #switches: Switches = {}

  private constructor(parts: Parts) {
    this.#parts = parts
    this.domain = parts.site.domain
    this.host = parts.site.host
    this.ports = parts.site.ports
    this.loggedIn = parts.accounts.loggedIn
    this.accountLink = `dcaccount:https://${this.domain}/new`
  }

  static async start(options: RelayOptions = {}): Promise<Relay> {
    const { chatmail = true, quotaBytes = 500 * 1024 * 1024 } = options
    const site = options.sharedNetwork ? sharedSite() : await claimSite()
    const dir = mkdtempSync(join(tmpdir(), 'estuary-relay-'))
    const cleanUp: Undo[] = [site.release, () => rmSync(dir, { recursive: true, force: true, maxRetries: 5 })]
    try {
      const certificate = await selfSignedCertificate(site.domain)
      const accounts = new Accounts(site.domain)
      cleanUp.push(await listen(accounts.dictServer(), { path: join(dir, 'accounts') }))
      const dovecot = await startDovecot(dir, { certificate, chatmail, quotaBytes })
      const relay = new Relay({ site, chatmail, certificate, accounts, dovecot, cleanUp })
      relays.set(site.domain, relay)
      cleanUp.push(
        dovecot.stop,
        () => relays.delete(site.domain),
        () => relay.stop(),
      )
      await relay.resume()
      return relay
    } catch (error) {
      await undoAll(cleanUp)
      throw error
    }
  }

  /** An address and password for classic login: those of a new account, unless `localPart` has logged in before. */
  credentials(localPart?: string): Credentials {
    return this.#parts.accounts.credentials(localPart)
  }

  /** A `dclogin:` link that names the plain ports, which spares the core autoconfig and TLS. */
  loginLink(localPart?: string): string {
    const { address, password } = this.credentials(localPart)
    const servers = `ih=${this.host}&ip=${this.ports.imap}&is=plain&sh=${this.host}&sp=${this.ports.smtp}&ss=plain`
    return `dclogin://${address}/?p=${encodeURIComponent(password)}&v=1&${servers}`
  }

  /** Puts a mail into a mailbox past all filters, also while the relay is stopped. */
  async deliver(address: string, rawMime: string | Buffer): Promise<void> {
    await deliverOverLmtp(this.#parts.dovecot.lmtpSocket, address, Buffer.from(rawMime))
    this.delivered.emit(address.toLowerCase())
  }

  /** Makes `POST /new` answer with this status and JSON body. */
  failSignUp(status: number, body: unknown): void {
    this.#switches.signUpFailure = { status, body }
  }

  /** Answers each submitted mail with this SMTP error. The core retries after 4xx and gives up after 5xx. */
  refuseSubmissions(code: number, text: string): void {
    this.#switches.submissionFailure = { code, text }
  }

  allowPlainMail(): void {
    this.#switches.plainMailAllowed = true
  }

  /** Turns all switches off and resumes a stopped relay. Accounts and mail stay. */
  async reset(): Promise<void> {
    this.#switches = {}
    await this.resume()
  }

  /** Cuts all connections and refuses new ones. */
  async stop(): Promise<void> {
    await undoAll(this.#listeners)
  }

  async resume(): Promise<void> {
    if (this.#listeners.length > 0) return
    const { domain, delivered } = this
    const { imapSocket } = this.#parts.dovecot
    const front = {
      ...this.#parts,
      domain,
      delivered,
      imapSocket,
      switches: () => this.#switches,
      route: routeMail,
    }
    for await (const close of openPorts(front)) this.#listeners.push(close)
  }

  /** Ends the relay for good and deletes its mail. */
  async close(): Promise<void> {
    await undoAll(this.#parts.cleanUp)
  }
}

/** Mail for a domain that no relay here serves is dropped, as if it had left for the internet. */
async function routeMail(recipients: string[], mail: Buffer): Promise<void> {
  for (const address of recipients)
    await relays.get(address.slice(address.lastIndexOf('@') + 1).toLowerCase())?.deliver(address, mail)
}

async function undoAll(steps: Undo[]): Promise<void> {
  for (const undo of steps.splice(0).toReversed()) await undo()
}
