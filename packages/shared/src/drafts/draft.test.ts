import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { mergeDrafts, splitDraft } from './draft.ts'

const draft = fc.record({
  text: fc.string(),
  quoteId: fc.option(fc.integer({ min: 1 })),
  attachments: fc.array(fc.record({ path: fc.uuid(), viewType: fc.constantFrom('Image', 'File', 'Webxdc') })),
})

test('splitting a draft loses and repeats nothing', async () => {
  await fc.assert(
    fc.property(draft, (whole) => {
      const parts = splitDraft(whole)
      const paths = (files) => files.map((file) => file.path).toSorted()
      expect(paths(parts.flatMap((part) => part.attachments))).toEqual(paths(whole.attachments))
      expect(
        parts
          .map((part) => part.text)
          .join('')
          .trim(),
      ).toBe(whole.text.trim())
      expect(parts.filter((part) => part.quoteId).length).toBe(whole.quoteId && parts.length ? 1 : 0)
      expect(parts.every((part) => part.attachments.length <= 1)).toBe(true)
    }),
  )
})

test('merging keeps the text and files of both drafts', async () => {
  await fc.assert(
    fc.property(draft, draft, (first, second) => {
      const merged = mergeDrafts(first, second)
      expect(merged.text).toContain(first.text.trim())
      expect(merged.text).toContain(second.text.trim())
      expect(merged.attachments).toEqual([...first.attachments, ...second.attachments])
    }),
  )
})
