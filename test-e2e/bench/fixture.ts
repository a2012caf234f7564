import { globSync } from 'node:fs'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { Peer, type Relay } from '@estuary/relay'

const GROUPS = 1000
const MESSAGES = 200
const LONG_CHAT = 100_000
const FIRST_ID = 1000

const TEXTS = [
  'Sounds good.',
  'Shall we meet at the harbour around ten, or is that too early for you?',
  'I had a look at the **second** draft. The first half reads well, but the part about the tides needs another pass before we send it out.',
  'Yes 👍',
  'The timetable is at https://example.org/ferry/winter',
  'Running late, start without me',
  'Who has the key to the boat shed?',
]

export interface Fixture {
  dataDir: string
  /** The other side's chat with the profile, for messages that arrive. */
  theirChatId: number
}

/**
 * A profile of 1,000 groups of 200 messages and one of 100,000, times `scale`. Group n is row n of the
 * chat list and ends with "Last of n."; group 0 is the long one. The profile and its contact are real, and
 * the rest is written by SQL, because the core would need hours for it. Nothing else may do that.
 */
export async function makeFixture(
  dataDir: string,
  relay: Relay,
  other: Peer,
  scale: number,
): Promise<Fixture> {
  const me = await Peer.start(relay, { name: 'Ana', accountsDir: join(dataDir, 'accounts') })
  const { contactId, theirChatId } = await me.meet(other)
  await me.rpc.marknoticedAllChats(me.accountId)
  await me.close()

  const database = new DatabaseSync(globSync(join(dataDir, 'accounts/*/dc.db'))[0] ?? '')
  const now = Math.floor(Date.now() / 1000)
  database.exec('PRAGMA synchronous = OFF; PRAGMA cache_size = -500000; BEGIN')
  // The chats that the core made go to the end of the list.
  database.exec('UPDATE msgs SET timestamp = 1000; UPDATE chats SET created_timestamp = 1000')
  const addChat = database.prepare(
    'INSERT INTO chats (id, type, name, grpid, created_timestamp) VALUES (?, 120, ?, ?, 1000)',
  )
  const addMember = database.prepare('INSERT INTO chats_contacts (chat_id, contact_id) VALUES (?, ?)')
  const addMessages = database.prepare(`
    WITH RECURSIVE ages(age) AS (SELECT :count - 1 UNION ALL SELECT age - 1 FROM ages WHERE age > 0)
    INSERT INTO msgs (rfc724_mid, chat_id, from_id, to_id, timestamp, type, state, txt, param)
    SELECT printf('%08d.%08d@localhost', :chat, :count - age), :chat, iif(age % 3 = 0, 1, :contact), 1, :newest - age * 200, 10,
      iif(age % 3 = 0, 26, 16), iif(age = 0, :last, :texts ->> CAST((age + :chat) % ${TEXTS.length} AS INTEGER)), 'c=1' FROM ages`)

  for (let group = 0; group <= GROUPS * scale; group++) {
    const chat = FIRST_ID + group
    addChat.run(chat, `Group ${group}`, `bench${String(group).padStart(19, '0')}`)
    for (const member of [1, contactId]) addMember.run(chat, member)
    const count = group === 0 ? LONG_CHAT * scale : MESSAGES
    addMessages.run({
      chat,
      count,
      contact: contactId,
      newest: now - 60 - group * 600,
      last: `Last of ${group}.`,
      texts: JSON.stringify(TEXTS),
    })
  }
  database.exec('COMMIT')
  database.close()
  return { dataDir, theirChatId }
}
