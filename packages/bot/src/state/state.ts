import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { type Change, Journal } from './journal.ts'

export interface Attachment {
  /** Its name in the folder of attachments. */
  file: string
  /** The name that the recipient sees. */
  name: string
}

export interface Content {
  text: string
  attachment?: Attachment
}

export interface Outgoing extends Content {
  chatId: number
  /** The core's id for it, known before it is sent. */
  messageId?: number
}

/** A POST to a service. */
export interface Call {
  /** Calls in one lane are made in order. */
  lane: string
  /** What the log calls it. */
  label: string
  url: string
  bearer?: string | null
  body: Record<string, unknown>
  timeout: number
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
    /** Ids of incoming messages whose attachment has yet to arrive. */
    incomplete: journal.table<true>('incomplete'),
    /** Database changes that are queued here and not yet deleted there. */
    takenRows: journal.table<true>('takenRows'),
    calls: journal.table<Call>('calls'),
    outbox,
    /** The change that queues a message. */
    send: (chatId: number, content: Content | string): Change =>
      outbox.put(
        randomUUID(),
        typeof content === 'string' ? { chatId, text: content } : { chatId, ...content },
      ),
  }
}
