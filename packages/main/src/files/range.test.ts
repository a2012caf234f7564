import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseRange } from './range.ts'

test.each([
  ['bytes=0-', { start: 0, end: 9 }],
  ['bytes=2-4', { start: 2, end: 4 }],
  ['bytes=-3', { start: 7, end: 9 }],
  ['bytes=10-', null],
  ['lines=1-2', undefined],
])('%s of ten bytes', (header, range) => expect(parseRange(header, 10)).toEqual(range))

test('a range never leaves the file', async () => {
  const bound = fc.option(fc.nat(50), { nil: '' })
  await fc.assert(
    fc.property(bound, bound, fc.nat(40), (from, to, size) => {
      const range = parseRange(`bytes=${from}-${to}`, size)
      expect(!range || (range.start >= 0 && range.start <= range.end && range.end < size)).toBe(true)
    }),
  )
})
