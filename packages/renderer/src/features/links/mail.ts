import type { MailLink } from '@estuary/shared/links'
import { rpc } from '../../core/client.ts'

/** How a profile can write to the recipients. A chatmail relay refuses plain mail, and others need it turned on. */
export type MailRoute = 'encrypted' | 'plain' | 'plainIsOff' | 'relayRefusesPlain'

const WITH_SELF = 0x02

/** The contacts of the addresses, if the key of every one is known. */
async function keyContacts(accountId: number, addresses: string[]): Promise<number[] | undefined> {
  const ids: number[] = []
  for (const address of addresses) {
    const matches = await rpc.getContacts(accountId, WITH_SELF, address)
    const contact = matches.find(
      (match) => match.e2eeAvail && match.address.toLowerCase() === address.toLowerCase(),
    )
    if (!contact) return undefined
    ids.push(contact.id)
  }
  return ids
}

export async function routeFor(accountId: number, { to }: MailLink): Promise<MailRoute> {
  if (await keyContacts(accountId, to)) return 'encrypted'
  const config = await rpc.batchGetConfig(accountId, ['is_chatmail', 'force_encryption'])
  if (config['is_chatmail'] === '1') return 'relayRefusesPlain'
  return config['force_encryption'] === '0' ? 'plain' : 'plainIsOff'
}

/** The chat with the recipients: for several, a new group, which they learn of only with its first message. */
export async function chatFor(accountId: number, { to, subject }: MailLink): Promise<number> {
  const withKeys = await keyContacts(accountId, to)
  const ids =
    withKeys ?? (await Promise.all(to.map((address) => rpc.createContact(accountId, address, null))))
  const [first, ...others] = ids
  if (first !== undefined && others.length === 0) return rpc.createChatByContactId(accountId, first)

  const name = subject || to.join(', ')
  const chatId = await (withKeys
    ? rpc.createGroupChat(accountId, name, false)
    : rpc.createGroupChatUnencrypted(accountId, name))
  for (const id of ids) await rpc.addContactToChat(accountId, chatId, id)
  return chatId
}

/** A chat message has no subject of its own, so it becomes the first line. */
export const draftText = ({ subject, body }: MailLink): string => [subject, body].filter(Boolean).join('\n\n')
