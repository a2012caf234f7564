import type { RawClient } from '@deltachat/jsonrpc-client'
import { Signal } from '@estuary/shared/core'
import { type Join, joinSchema } from '@estuary/shared/links'
import * as v from 'valibot'

const CONFIG_KEY = 'ui.estuary.v1.joins'
const stored = v.pipe(v.string(), v.parseJson(), v.array(joinSchema))

/** The joins under way, oldest first. Each profile keeps its own in its database, since an invite is a secret. */
export class JoinStore {
  readonly changed = new Signal<Join[]>()
  readonly #rpc: RawClient
  #joins: Join[] = []

  constructor(rpc: RawClient) {
    this.#rpc = rpc
  }

  get all(): Join[] {
    return this.#joins
  }

  of(accountId: number): Join[] {
    return this.#joins.filter((join) => join.accountId === accountId)
  }

  find(accountId: number, chatId: number): Join | undefined {
    return this.of(accountId).find((join) => join.chatId === chatId)
  }

  async load(): Promise<void> {
    const lists = (await this.#rpc.getAllAccountIds()).map(async (accountId) => {
      // A profile whose database does not open must not hide the joins of the others.
      const parsed = v.safeParse(stored, await this.#rpc.getConfig(accountId, CONFIG_KEY).catch(() => null))
      // A profile that was restored from a backup has a new id.
      return parsed.success ? parsed.output.map((join) => ({ ...join, accountId })) : []
    })
    this.#joins = (await Promise.all(lists)).flat()
    this.changed.emit(this.#joins)
  }

  /** Puts the join last, in place of an earlier one for its chat. */
  add(join: Join): Promise<void> {
    const earlier = this.find(join.accountId, join.chatId)
    return this.#save(join.accountId, [...this.#joins.filter((other) => other !== earlier), join])
  }

  update(join: Join, change: Partial<Join>): Promise<void> {
    const joins = this.#joins.map((other) => (other === join ? { ...join, ...change } : other))
    return this.#save(join.accountId, joins)
  }

  remove(join: Join): Promise<void> {
    return this.#save(
      join.accountId,
      this.#joins.filter((other) => other !== join),
    )
  }

  async #save(accountId: number, joins: Join[]): Promise<void> {
    this.#joins = joins
    this.changed.emit(joins)
    const own = this.of(accountId)
    await this.#rpc.setConfig(accountId, CONFIG_KEY, own.length > 0 ? JSON.stringify(own) : null)
  }
}
