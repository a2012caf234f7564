import * as v from 'valibot'

const id = v.pipe(v.number(), v.integer(), v.minValue(1))

export const chatRef = v.object({ accountId: id, chatId: id })

const attachment = v.object({
  path: v.string(),
  name: v.string(),
  size: v.number(),
  viewType: v.picklist(['Image', 'Gif', 'Sticker', 'Audio', 'Voice', 'Video', 'File', 'Webxdc', 'Vcard']),
})
export type Attachment = v.InferOutput<typeof attachment>

export const draftSchema = v.object({
  text: v.string(),
  quoteId: v.nullable(id),
  attachments: v.array(attachment),
})
export type Draft = v.InferOutput<typeof draftSchema>
