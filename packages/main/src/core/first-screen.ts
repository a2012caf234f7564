import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { RawClient } from '@deltachat/jsonrpc-client'
import type { Core } from '@estuary/core-host'
import { FIRST_SCREEN_CHATS, transportOver } from '@estuary/shared/core'

const CHANGES = /^(Chatlist|Accounts|EventChannelOverflow)/
/** A window that never asks must not keep the app offline. */
const PATIENCE_MS = 8000

/** Makes the window's first calls ahead of it. Each answer is given out once, and only while it is still true. */
export class FirstScreen {
  /** Resolves once the window has the answers. Connecting before that would outdate them. */
  readonly delivered: Promise<void>
  readonly #answers = new Map<string, Promise<unknown>>()
  #open = true
  #deliver = () => {}

  constructor(core: Core, accountsDir: string) {
    this.delivered = new Promise((resolve) => (this.#deliver = resolve))
    setTimeout(() => this.#close(), PATIENCE_MS)
    const asking = (call: (method: string, params: unknown[]) => Promise<unknown>) =>
      new RawClient(
        transportOver((method, params) => {
          const answer = call(method, params)
          if (this.#open) this.#answers.set(JSON.stringify([method, params]), answer)
          return answer
        }),
      )
    const [early, normal] = [
      asking((...call) => core.callEarly(...call)),
      asking((...call) => core.call(...call)),
    ]
    load(early, normal, guessSelectedProfile(accountsDir)).catch(() => this.#close())
    core.events.on((events) => {
      if (this.#open && events.some(({ event }) => CHANGES.test(event.kind))) this.#close()
    })
  }

  take(method: string, params: unknown[]): Promise<unknown> | undefined {
    if (!this.#open) return undefined
    const key = JSON.stringify([method, params])
    const answer = this.#answers.get(key)
    this.#answers.delete(key)
    if (this.#answers.size === 0) this.#close()
    return answer
  }

  #close(): void {
    this.#open = false
    this.#answers.clear()
    this.#deliver()
  }
}

/** Only a hint: if it is wrong, the window asks for another profile and the answer goes unused. */
function guessSelectedProfile(accountsDir: string): number {
  try {
    return Number(
      /^selected_account = (\d+)/m.exec(readFileSync(join(accountsDir, 'accounts.toml'), 'utf8'))?.[1] ?? 0,
    )
  } catch {
    return 0
  }
}

/**
 * Main can read no reply until Electron has booted, so the slow call goes out at once, on a guess. The rows
 * hold texts of the core, and so wait until it has its translations.
 */
async function load(early: RawClient, normal: RawClient, accountId: number): Promise<void> {
  const [chatIds] = await Promise.all([
    early.getChatlistEntries(accountId, 0, null, null),
    early.getAllAccounts(),
    early.getSelectedAccountId(),
  ])
  await normal.getChatlistItemsByEntries(accountId, chatIds.slice(0, FIRST_SCREEN_CHATS))
}
