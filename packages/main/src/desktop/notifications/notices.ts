import type { RawClient } from '@deltachat/jsonrpc-client'
import { t } from '@estuary/shared/i18n'
import { describe, type News } from './news.ts'

/** With news in more chats than this, a profile gets one notification for all of them. */
const MOST_CHATS = 3
const MOST_CHARACTERS = 200

/** What one notification stands for. */
export interface Notice {
  /** The same for a notification and the one that replaces it. */
  key: string
  news: News[]
  latest: News
  chatCount: number
}

export function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>()
  for (const item of items) {
    const group = groups.get(keyOf(item))
    if (group) group.push(item)
    else groups.set(keyOf(item), [item])
  }
  return groups
}

export const chatKey = ({ accountId, chatId }: News): string => `${accountId}:${chatId}`

/** Sorts unread news into notifications: one for each chat, or one for a whole profile. */
export function toNotices(unread: News[], { showContent }: { showContent: boolean }): Notice[] {
  return [...groupBy(unread, ({ accountId }) => String(accountId))].flatMap(([profileKey, all]) => {
    const chats = groupBy(all, chatKey)
    const isSummary = !showContent || chats.size > MOST_CHATS
    const groups: [string, News[]][] = isSummary ? [[profileKey, all]] : [...chats]
    return groups.flatMap(([key, news]) =>
      news.slice(-1).map((latest) => ({ key, news, latest, chatCount: isSummary ? chats.size : 1 })),
    )
  })
}

function shorten(text: string): string {
  const characters = Array.from(text)
  return characters.length > MOST_CHARACTERS ? `${characters.slice(0, MOST_CHARACTERS).join('')}…` : text
}

export async function wordNotice(
  rpc: RawClient,
  { news, latest, chatCount }: Notice,
  { showContent }: { showContent: boolean },
): Promise<{ title: string; body: string }> {
  const messages = t('desktop.newMessages', { count: news.length })
  if (!showContent) return { title: 'Estuary', body: messages }

  const profiles = (await rpc.getAllAccounts()).filter((account) => account.kind === 'Configured')
  const profile = profiles.length > 1 ? profiles.find(({ id }) => id === latest.accountId) : undefined
  const titled = (name: string) => (profile ? `${name} · ${profile.displayName || profile.addr}` : name)
  if (chatCount > 1)
    return { title: titled('Estuary'), body: t('desktop.inChats', { messages, count: chatCount }) }

  const described = await describe(rpc, latest)
  const [chatName, text] = [shorten(described.chatName), shorten(described.text)]
  return { title: titled(chatName), body: news.length > 1 ? `${messages}\n${text}` : text }
}
