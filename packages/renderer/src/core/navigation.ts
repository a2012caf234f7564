import { create } from 'zustand'
import { chats, messageIds } from './caches.ts'
import { onCoreEvent, rpc } from './client.ts'

export type Panel = { kind: 'details' } | { kind: 'contact'; contactId: number } | { kind: 'gallery' }

interface View {
  accountId: number | null
  chatId: number | null
  /** A message to go to. Each request is a new object, so asking for the same one again works. */
  jump: { messageId: number } | null
  panel: Panel | null
  /** An app lies over the chat. */
  covered: boolean
}

/** Which profile, chat and side panel are showing. */
export const useView = create<View>(() => ({
  accountId: null,
  chatId: null,
  jump: null,
  panel: null,
  covered: false,
}))

/** Whether the user can be taken to see the open chat. */
export const isChatInSight = (): boolean => document.hasFocus() && !useView.getState().covered

/** The profile on screen, for components inside the shell, which exists only while there is one. */
export const useAccountId = (): number => useView((view) => view.accountId ?? 0)

const lastChats = new Map<number | null, number | null>()

function show(accountId: number | null, chatId: number | null, jump: View['jump'] = null): void {
  const before = useView.getState()
  const sameChat = before.accountId === accountId && before.chatId === chatId
  lastChats.set(accountId, chatId)
  // Asked for before the render, so that the core works while the last chat is taken down.
  if (accountId !== null && chatId !== null)
    for (const cache of [messageIds, chats]) void cache.fetch(accountId, [chatId])
  useView.setState({ accountId, chatId, jump, panel: sameChat ? before.panel : null })
  // The core only remembers it for the next start, so a failure changes nothing now.
  if (accountId !== null && accountId !== before.accountId) rpc.selectAccount(accountId).catch(() => {})
}

export const selectProfile = (accountId: number | null): void =>
  show(accountId, lastChats.get(accountId) ?? null)

export function openChat(accountId: number, chatId: number, messageId?: number): void {
  show(accountId, chatId, messageId === undefined ? null : { messageId })
}

export const closeChat = (): void => show(useView.getState().accountId, null)

export const showPanel = (panel: Panel | null): void => useView.setState({ panel })

export async function openChatWith(accountId: number, contactId: number): Promise<number> {
  const chatId = await rpc.createChatByContactId(accountId, contactId)
  openChat(accountId, chatId)
  return chatId
}

const STORAGE_KEY = 'estuary.v1.chat'

/** Leaves deleted chats, and brings the open chat back when the page is loaded again after a crash. */
export function watchNavigation(): void {
  onCoreEvent('ChatDeleted', ({ chat_id: chatId }, accountId) => {
    if (lastChats.get(accountId) !== chatId) return
    lastChats.delete(accountId)
    if (useView.getState().accountId === accountId) closeChat()
  })
  const [accountId, chatId] = (sessionStorage.getItem(STORAGE_KEY) ?? '').split(':').map(Number)
  if (accountId && chatId && accountId === useView.getState().accountId) openChat(accountId, chatId)
  useView.subscribe((view) => sessionStorage.setItem(STORAGE_KEY, `${view.accountId}:${view.chatId}`))
}
