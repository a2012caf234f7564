import * as v from 'valibot'
import type { Attachment } from '../drafts/index.ts'
import { channel, id } from './channel.ts'

const bytes = v.instance(Uint8Array)
const message = v.object({ accountId: id, messageId: id })

export const fileChannels = {
  /** Keeps a copy of a file that the user brought. Its path may then be given to the core. */
  'files.stage': channel(v.object({ name: v.string(), bytes })).returns<Attachment>(),
  /** Asks for a file or a folder, whose path may then be given to the core. Null on cancel. */
  'files.choose': channel(
    v.object({
      kind: v.picklist(['file', 'folder']),
      title: v.string(),
      extensions: v.optional(v.array(v.string())),
    }),
  ).returns<string | null>(),
  /** These two ask where to save, and return the path, or null on cancel. */
  'files.saveBytes': channel(v.object({ name: v.string(), bytes })).returns<string | null>(),
  'files.saveAttachment': channel(message).returns<string | null>(),
  /** Copies the picture at a point of the page, in CSS pixels. */
  'files.copyImageAt': channel(v.object({ x: v.number(), y: v.number() })).returns(),
  'files.openAttachment': channel(message).returns(),
  /** Asks for a folder, writes the chat into a new one inside it, and returns that. Null on cancel. */
  'files.exportChat': channel(
    v.object({ accountId: id, chatId: id, format: v.picklist(['html', 'text']) }),
  ).returns<string | null>(),
}
