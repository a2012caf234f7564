import type { T } from '@deltachat/jsonrpc-client'
import { useCallback, useSyncExternalStore } from 'react'
import { Cache, type Entry } from './cache.ts'
import { rpc } from './client.ts'

/** For calls that take one id at a time. */
const oneByOne =
  <Value>(load: (accountId: number, id: number) => Promise<Value>) =>
  async (accountId: number, ids: number[]) =>
    Object.fromEntries(await Promise.all(ids.map(async (id) => [id, await load(accountId, id)] as const)))

const sameIds = (a: number[], b: number[]) => a.length === b.length && a.every((id, index) => id === b[index])

/** Chat ids in order, keyed by the core's list flags. */
export const chatLists = new Cache({
  load: oneByOne((accountId, flags) => rpc.getChatlistEntries(accountId, flags, null, null)),
  keep: 6,
  same: sameIds,
})
export const chatListItems = new Cache({
  load: (accountId, ids) => rpc.getChatlistItemsByEntries(accountId, ids),
  keep: 300,
})
export const chats = new Cache({
  load: oneByOne((accountId, id) => rpc.getFullChatById(accountId, id)),
  keep: 30,
})
export const contacts = new Cache({
  load: (accountId, ids) => rpc.getContactsByIds(accountId, ids),
  keep: 300,
})

/** Keyed by chat. Day markers are worked out from the visible messages, since the core needs five times as long with them. */
export const messageIds = new Cache({
  load: oneByOne((accountId, id) => rpc.getMessageIds(accountId, id, false, false)),
  keep: 16,
  same: sameIds,
})

export const messages = new Cache<T.Message>({
  async load(accountId, ids) {
    // The core loads one message after another within a call, and works on separate calls side by side.
    const halves = [ids.slice(0, ids.length >> 1), ids.slice(ids.length >> 1)].filter(
      (half) => half.length > 0,
    )
    const parts = await Promise.all(halves.map((half) => rpc.getMessages(accountId, half)))
    const results = { ...parts[0], ...parts[1] }
    return Object.fromEntries(
      ids.map((id) => [id, results[id]?.kind === 'message' ? results[id] : undefined]),
    )
  },
  keep: 1000,
})

export const ALL_CACHES = [chatLists, chatListItems, chats, contacts, messageIds, messages]

/** An entry, kept up to date while the component is mounted. A null id gives an empty one. */
export function useEntry<Value>(cache: Cache<Value>, accountId: number, id: number | null): Entry<Value> {
  const subscribe = useCallback(
    (listener: () => void) => (id === null ? () => {} : cache.subscribe(accountId, id, listener)),
    [cache, accountId, id],
  )
  return useSyncExternalStore(subscribe, () => cache.peek(accountId, id ?? -1))
}

export const useChat = (accountId: number, id: number | null) => useEntry(chats, accountId, id).value
export const useContact = (accountId: number, id: number | null) => useEntry(contacts, accountId, id).value
export const useMessage = (accountId: number, id: number | null) => useEntry(messages, accountId, id).value
