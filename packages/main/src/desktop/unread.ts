import { changesUnread } from '@estuary/shared/core'
import type { Services } from '../app/services.ts'

/** Counting takes the core a while in a large profile, so a burst of events is counted once. */
const PAUSE_MS = 500

/** Reports the number of unread messages in all profiles, without muted chats and muted profiles. */
export function watchUnread({ core, window }: Services, report: (count: number) => void): void {
  const counts = new Map<number, number>()
  let due = false
  let counting = Promise.resolve()

  async function countOf(accountId: number): Promise<number> {
    if ((await core.rpc.getConfig(accountId, 'is_muted')) === '1') return 0
    const count = counts.get(accountId) ?? (await core.rpc.getFreshMsgs(accountId)).length
    // A change that came meanwhile may not be in this count.
    if (!due) counts.set(accountId, count)
    return count
  }

  async function recount(): Promise<void> {
    due = false
    const each = await Promise.all((await core.rpc.getAllAccountIds()).map(countOf))
    report(each.reduce((sum, count) => sum + count, 0))
  }

  function schedule(): void {
    if (due) return
    due = true
    // It fails for a profile that was just removed, or when the core restarts. Both bring another count.
    setTimeout(() => void (counting = counting.then(recount).catch(() => {})), PAUSE_MS)
  }

  function forgetAll(): void {
    counts.clear()
    schedule()
  }

  core.events.on((events) => {
    for (const { event, contextId } of events) {
      if (event.kind === 'AccountsChanged' || event.kind === 'EventChannelOverflow') forgetAll()
      if (!changesUnread(event)) continue
      counts.delete(contextId)
      schedule()
    }
  })
  core.statusChanged.on(forgetAll)
  // The core has no event for muting a profile. The badge matters once the user looks elsewhere.
  window.current?.on('blur', schedule)
  schedule()
}
