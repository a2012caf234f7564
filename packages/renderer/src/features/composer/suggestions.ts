import { C, type T } from '@deltachat/jsonrpc-client'
import { contacts } from '../../core/caches.ts'
import { loadEmoji } from '../emoji/index.ts'

const MOST = 6

export interface Suggestion {
  label: string
  lead: string | T.Contact
  /** What replaces the typed `length` characters. */
  text: string
  length: number
  /** A finished `:name:` is replaced without asking. */
  certain?: boolean
}

/** Completions for the text before the caret. */
export async function suggest(accountId: number, chat: T.FullChat, before: string): Promise<Suggestion[]> {
  const [, emoji, name = '', closed] = /(?:^|[^\w:/`])(:([a-z+][\w+-]+|-1|100)(:?))$/.exec(before) ?? []
  if (emoji) {
    const found = (await loadEmoji()).searchEmoji(name).filter(({ names }) => !closed || names.includes(name))
    return found.slice(0, MOST).map(({ character, names }) => ({
      label: `:${names[0]}:`,
      lead: character,
      text: character,
      length: emoji.length,
      certain: closed === ':',
    }))
  }

  const [, mention] = /(?:^|\s)(@[^\s@]*)$/.exec(before) ?? []
  if (!mention || chat.chatType !== 'Group') return []
  const others = chat.contactIds.filter((id) => id !== C.DC_CONTACT_ID_SELF)
  const members = await Promise.all(others.map((id) => contacts.get(accountId, id)))
  return (
    members
      .filter(({ displayName, authName }) =>
        `${displayName} ${authName}`.toLowerCase().includes(mention.slice(1).toLowerCase()),
      )
      .slice(0, MOST)
      // The name that they gave themselves: it is the one that their app looks for, and my nickname for them stays mine.
      .map((member) => ({
        label: member.displayName,
        lead: member,
        text: `@${member.authName || member.address} `,
        length: mention.length,
      }))
  )
}
