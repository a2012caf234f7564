import * as v from 'valibot'
import { chatRef, type ChatRef, type Draft, draftSchema } from '../drafts/index.ts'
import type { Problem } from '../errors/index.ts'
import { channel, nothing } from './channel.ts'

const chatAndDraft = v.object({ chat: chatRef, draft: draftSchema })

export const draftChannels = {
  'drafts.all': channel(nothing).returns<{ chat: ChatRef; draft: Draft }[]>(),
  /** The draft that only the core has, as after a backup was restored. */
  'drafts.adopt': channel(chatRef).returns<Draft | null>(),
  'drafts.save': channel(chatAndDraft).returns(),
  /** Hands the draft to the core now, and returns the id of that draft message. */
  'drafts.stage': channel(chatRef).returns<number | null>(),
  /** Called synchronously: by the time the composer is empty, the message is on disk. */
  'drafts.send': channel(chatAndDraft).returns(),
}

export interface DraftEvents {
  /** The core refused a message, so it goes back into the composer. */
  'drafts.returned': { chat: ChatRef; draft: Draft; problem: Problem }
  /** The chat of each message that the core has not taken yet. */
  'drafts.waiting': ChatRef[]
}
