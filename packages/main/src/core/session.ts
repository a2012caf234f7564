import { pathToFileURL } from 'node:url'
import type { RawClient } from '@deltachat/jsonrpc-client'
import { Core, coreBinaryPath } from '@estuary/core-host'
import { stockStrings } from '../desktop/stock-strings.ts'
import { log } from '../log/log.ts'
import { FirstScreen } from './first-screen.ts'

/** A program cannot be started from inside an archive. */
export const shippedCore = (): string =>
  coreBinaryPath(pathToFileURL(__filename).href).replace(/\bapp\.asar\b(?!\.)/, 'app.asar.unpacked')

/** The app's core: started at once, and connected to its servers unless the user chose the offline mode. */
export class CoreSession {
  readonly core: Core
  readonly firstScreen: FirstScreen
  #offline = false

  constructor(accountsDir: string) {
    this.core = new Core({
      accountsDir,
      binary: shippedCore(),
      yielding: true,
      warn: log.warn,
      prepare: (rpc) => this.#translate(rpc),
    })
    this.core.start()
    this.firstScreen = new FirstScreen(this.core, accountsDir)
    this.core.statusChanged.on((status) => {
      if (status.kind === 'running')
        this.#connect().catch((error: unknown) => log.warn('Not connected', error))
    })
    this.core.events.on((events) => {
      for (const { event } of events) {
        if (event.kind === 'Warning' || event.kind === 'Error') log.warn('Core', event.msg)
        // The relay is back, so mail that waits need not sit out the rest of its back-off.
        if (event.kind === 'ImapConnected') this.core.rpc.maybeNetwork().catch(() => {})
      }
    })
  }

  get offline(): boolean {
    return this.#offline
  }

  async restart(offline: boolean): Promise<void> {
    this.#offline = offline
    if (this.core.status.kind !== 'running') return this.core.start()
    await (offline ? this.core.rpc.stopIoForAllAccounts() : this.#connect())
  }

  async #translate(rpc: RawClient): Promise<void> {
    await rpc
      .setStockStrings(await stockStrings())
      .catch((error: unknown) => log.warn('Stock strings not set', error))
  }

  async #connect(): Promise<void> {
    await this.firstScreen.delivered
    if (!this.#offline) await this.core.rpc.startIoForAllAccounts()
  }
}
