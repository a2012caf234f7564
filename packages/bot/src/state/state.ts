import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { type Change, Journal } from './journal.ts'

export const MAX_WAITING_PER_CHAT = 10_000

export interface Attachment {
  /** Its name in the folder of attachments. */
  file: string
  /** The name that the recipient sees. */
  name: string
}

export interface Content {
  text: string
  attachment?: Attachment
  /** The URL of an attachment that has yet to be fetched. */
  link?: string
}

export interface Outgoing extends Content {
  chatId: number
  /** The core's id for it, known before it is sent. */
  messageId?: number
  /** The core has it in its own queue. It stays here until the relay has taken it. */
  handedOver?: true
}

/** A POST to a service. */
export interface Call {
  /** Calls in one lane are made in order. */
  lane: string
  /** What the log calls it. */
  label: string
  /** Finds the service in the config, so that a corrected URL or token applies to calls that wait. */
  service: { command: string } | { rule: string; url: string }
  body: Record<string, unknown>
  retriesLeft: number
  failures: number
  /** The chat that gets the answer, and what it is told if there is none. */
  reply?: { chatId: number; apology: string }
}

export type State = ReturnType<typeof openState>

/** All that the bot remembers besides what its core does. */
export function openState(dataDir: string) {
  const journal = new Journal(join(dataDir, 'state.jsonl'))
  const outbox = journal.table<Outgoing>('outbox')
  return {
    commit: (changes: Change[]) => journal.commit(changes),
    committed: journal.committed,
    /** `fingerprint` of the profile, digest of the `qr` that it came from, `welcome` text, `cursor` of the inbox. */
    settings: journal.table<string>('settings'),
    /** By contact id, which in the core stands for one key. */
    admins: journal.table<true>('admins'),
    tokens: journal.table<true>('tokens'),
    /** Chat ids by invite link. */
    joins: journal.table<number>('joins'),
    /** Chat ids by channel name. */
    channels: journal.table<number>('channels'),
    /** Ids of incoming messages whose attachment has yet to arrive, or that wait behind such a one. */
    incomplete: journal.table<true>('incomplete'),
    /** Database changes that are queued here and not yet deleted there. */
    takenRows: journal.table<true>('takenRows'),
    calls: journal.table<Call>('calls'),
    outbox,
    /** A chat that is never joined, or a relay that stays away, must not fill the disk. */
    isFull: (chatId: number): boolean =>
      outbox.rows.size >= MAX_WAITING_PER_CHAT &&
      [...outbox.rows.values()].filter((message) => message.chatId === chatId).length >= MAX_WAITING_PER_CHAT,
    /** The change that queues a message. */
    send: (chatId: number, content: Content | string): Change =>
      outbox.put(
        randomUUID(),
        typeof content === 'string' ? { chatId, text: content } : { chatId, ...content },
      ),
  }
}
