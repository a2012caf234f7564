import { RawClient } from '@deltachat/jsonrpc-client'
import type { Core } from '@estuary/core-host'
import { FIRST_SCREEN_CHATS, transportOver } from '@estuary/shared/core'

const CHANGES = /^(Chatlist|Accounts|EventChannelOverflow)/

/** Makes the window's first calls ahead of it. Each answer is given out once, and only while it is still true. */
export class FirstScreen {
  readonly loaded: Promise<void>
  readonly #answers = new Map<string, Promise<unknown>>()

  constructor(core: Core) {
    const ask = (method: string, params: unknown[]) => {
      const answer = core.call(method, params)
      this.#answers.set(JSON.stringify([method, params]), answer)
      return answer
    }
    this.loaded = load(new RawClient(transportOver(ask))).catch(() => this.#answers.clear())
    core.events.on((events) => {
      if (this.#answers.size > 0 && events.some(({ event }) => CHANGES.test(event.kind)))
        this.#answers.clear()
    })
  }

  take(method: string, params: unknown[]): Promise<unknown> | undefined {
    if (this.#answers.size === 0) return undefined
    const key = JSON.stringify([method, params])
    const answer = this.#answers.get(key)
    this.#answers.delete(key)
    return answer
  }
}

async function load(rpc: RawClient): Promise<void> {
  const [accounts, selected] = await Promise.all([rpc.getAllAccounts(), rpc.getSelectedAccountId()])
  if (
    !accounts.some((account) => account.id === selected && account.kind === 'Configured') ||
    selected === null
  )
    return
  const chatIds = await rpc.getChatlistEntries(selected, 0, null, null)
  await rpc.getChatlistItemsByEntries(selected, chatIds.slice(0, FIRST_SCREEN_CHATS))
}
