import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { lineSplitter } from './lines.ts'

test('lines come out whole wherever the stream is cut', async () => {
  const lines = fc.array(fc.string({ unit: 'grapheme' }).map((text) => `🌊${text}河口`))
  await fc.assert(
    fc.property(lines, fc.integer({ min: 1, max: 40 }), (sent, chunkSize) => {
      const received = []
      const push = lineSplitter((line) => received.push(line))
      const bytes = Buffer.from(sent.map((line) => `${line}\n`).join(''))
      for (let at = 0; at < bytes.length; at += chunkSize) push(bytes.subarray(at, at + chunkSize))
      expect(received).toEqual(sent)
    }),
  )
})
