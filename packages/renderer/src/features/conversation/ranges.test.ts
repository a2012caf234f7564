import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { around, follow, grow } from './ranges.ts'

const idsTo = (count) => Array.from({ length: count }, (_, index) => index + 10)
const windowOf = (all, { start, end }) => ({
  all,
  ids: all.slice(start, end),
  hasOlder: start > 0,
  hasNewer: end < all.length,
})

test('however it is scrolled, the window stays inside the chat, small, and not empty', async () => {
  const sides = fc.array(fc.constantFrom('older', 'newer'), { maxLength: 30, size: 'max' })
  await fc.assert(
    fc.property(fc.integer({ min: 1, max: 2000 }), fc.nat(2000), sides, (count, at, moves) => {
      const { start, end } = moves.reduce(
        (range, side) => grow(range, side, count),
        around(at % count, count, 800),
      )
      expect(start >= 0 && start < end && end <= count && end - start <= 150).toBe(true)
    }),
  )
})

test('a view at the end follows any number of new messages, and one above it keeps its place', async () => {
  await fc.assert(
    fc.property(fc.integer({ min: 1, max: 500 }), fc.nat(500), (count, added) => {
      const range = around(count, count, 800)
      const before = windowOf(idsTo(count), range)
      expect(follow(before, idsTo(count + added), { atEnd: true, height: 800 }).end).toBe(count + added)
      expect(follow(before, idsTo(count + added), { atEnd: false, height: 800 }).start).toBe(range.start)
    }),
  )
})

test('when every rendered message is deleted, the window stays where they were', () => {
  const all = idsTo(1000)
  const before = windowOf(all, around(500, 1000, 800))
  const left = all.filter((id) => !before.ids.includes(id))
  const { start, end } = follow(before, left, { atEnd: false, height: 800 })
  expect(left.slice(start, end)).toEqual(expect.arrayContaining([before.ids[0] - 1, before.ids.at(-1) + 1]))
})
