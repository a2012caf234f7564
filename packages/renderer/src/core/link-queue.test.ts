import { expect, test } from 'vitest'
import { openLink, useLinkQueue } from './link-queue.ts'

test('at most twenty links wait, in their order', () => {
  const texts = Array.from({ length: 25 }, (_, index) => `text ${index}`)
  for (const text of texts) openLink(text)
  expect(useLinkQueue.getState().links.map(({ text }) => text)).toEqual(texts.slice(0, 20))
})
