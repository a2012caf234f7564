import { C } from '@deltachat/jsonrpc-client'
import { parseLink } from '@estuary/shared/links'
import { rpc } from '../../core/client.ts'

export interface Hit {
  kind: 'link' | 'chat' | 'contact' | 'message'
  accountId: number
  id: number
}

async function searchProfile(accountId: number, query: string): Promise<Hit[]> {
  const [chatIds, keyContacts, mailContacts, messageIds] = await Promise.all([
    rpc.getChatlistEntries(accountId, C.DC_GCL_NO_SPECIALS, query, null),
    rpc.getContactIds(accountId, 0, query),
    rpc.getContactIds(accountId, C.DC_GCL_ADDRESS, query),
    rpc.searchMessages(accountId, query, null),
  ])
  // Someone whose chat is among the hits is not listed a second time.
  const contactIds = [...keyContacts, ...mailContacts]
  const theirChats = await Promise.all(contactIds.map((id) => rpc.getChatIdByContactId(accountId, id)))
  const withoutChat = contactIds.filter((_, index) => !chatIds.includes(theirChats[index] ?? 0))
  const hits = (kind: Hit['kind'], ids: number[]) => ids.map((id) => ({ kind, accountId, id }))
  return [...hits('chat', chatIds), ...hits('contact', withoutChat), ...hits('message', messageIds)]
}

/** Chats, contacts and messages of each profile in turn. A link that was typed or pasted comes first. */
export async function search(accountIds: number[], query: string): Promise<Hit[]> {
  const hits = (await Promise.all(accountIds.map((accountId) => searchProfile(accountId, query)))).flat()
  return parseLink(query).kind === 'text' ? hits : [{ kind: 'link', accountId: 0, id: 0 }, ...hits]
}

/** A short stretch of the text, cut into what stands before the query, the query, and what follows. */
export function excerpt(text: string, query: string): [string, string, string] {
  const at = text.toLowerCase().indexOf(query.toLowerCase())
  if (at === -1) return [text.slice(0, 120), '', '']
  const before = Array.from(text.slice(0, at))
  const end = at + query.length
  return [
    before.length > 20 ? `…${before.slice(-18).join('')}` : before.join(''),
    text.slice(at, end),
    text.slice(end, end + 100),
  ]
}
