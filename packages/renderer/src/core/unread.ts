import { changesUnread } from '@estuary/shared/core'
import { create } from 'zustand'
import { coreEvents, resynced, rpc } from './client.ts'
import { useProfiles } from './profiles.ts'

/** Counting takes the core a while in a large profile, so a burst of events is counted once. */
const PAUSE_MS = 150

/** Unread messages by profile, without those in muted chats. */
const useUnread = create<Record<number, number>>(() => ({}))
const due = new Set<number>()

export const useUnreadCount = (accountId: number): number => useUnread((counts) => counts[accountId] ?? 0)

function recount(accountId: number): void {
  if (due.has(accountId)) return
  due.add(accountId)
  setTimeout(() => {
    due.delete(accountId)
    // It fails for a profile that was just removed, or during a restart of the core, which counts again.
    rpc.getFreshMsgs(accountId).then(
      (ids) => useUnread.setState({ [accountId]: ids.length }),
      () => {},
    )
  }, PAUSE_MS)
}

export function watchUnread(): void {
  const recountAll = () => useProfiles.getState().profiles?.forEach(({ id }) => recount(id))
  coreEvents.on((events) =>
    events.forEach(({ event, contextId }) => changesUnread(event) && recount(contextId)),
  )
  resynced.on(recountAll)
  useProfiles.subscribe(recountAll)
  recountAll()
}
