import type { RawClient } from '@deltachat/jsonrpc-client'
import type { AppRef } from '@estuary/shared/ipc'
import { log } from '../log/log.ts'
import { Turns } from './turns.ts'

const WAITING_BYTES = 4 * 2 ** 20

/** One app's realtime channel. The core is in it only while the app wants that and the setting allows it. */
export class Realtime {
  readonly #rpc: RawClient
  readonly #app: AppRef
  readonly #turns = new Turns(WAITING_BYTES)
  #wanted = false
  #joined = false
  #settleWaits = false

  constructor(rpc: RawClient, app: AppRef) {
    this.#rpc = rpc
    this.#app = app
  }

  get isJoined(): boolean {
    return this.#joined
  }

  want(wanted: boolean): void {
    if (wanted === this.#wanted) return
    this.#wanted = wanted
    this.settle()
  }

  /** Delivery is not promised, so what cannot be sent is dropped. */
  send(data: Uint8Array): void {
    if (!this.#wanted || this.#turns.isFull) return
    const { accountId, messageId } = this.#app
    // The core would join again for data that is sent after leaving.
    this.#run(
      async () => this.#joined && this.#rpc.sendWebxdcRealtimeData(accountId, messageId, [...data]),
      data.length,
    )
  }

  /** A new core is in no channel. */
  coreRestarted(): void {
    this.#joined = false
    this.settle()
  }

  /** Joins or leaves, as the app and the setting now ask. */
  settle(): void {
    if (this.#settleWaits) return
    this.#settleWaits = true
    const { accountId, messageId } = this.#app
    this.#run(async () => {
      this.#settleWaits = false
      const join = this.#wanted && (await this.#rpc.getConfig(accountId, 'webxdc_realtime_enabled')) === '1'
      if (join === this.#joined) return
      this.#joined = join
      if (join) await this.#rpc.sendWebxdcRealtimeAdvertisement(accountId, messageId)
      else await this.#rpc.leaveWebxdcRealtime(accountId, messageId)
    })
  }

  #run(task: () => Promise<unknown>, bytes?: number): void {
    this.#turns.take(task, bytes).catch((error: unknown) => log.warn('Realtime', error))
  }
}
