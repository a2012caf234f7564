import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { fitOnScreen } from './bounds.ts'

const place = fc.integer({ min: -5000, max: 5000 })
const size = fc.integer({ min: 1, max: 4000 })
const rectangle = fc.record({ x: place, y: place, width: size, height: size })
const holds = (outer, inner) =>
  inner.x >= outer.x &&
  inner.y >= outer.y &&
  inner.x + inner.width <= outer.x + outer.width &&
  inner.y + inner.height <= outer.y + outer.height

test('any window ends up wholly on one screen', async () => {
  await fc.assert(
    fc.property(rectangle, fc.array(rectangle, { minLength: 1, maxLength: 3 }), (bounds, screens) => {
      expect(screens.some((screen) => holds(screen, fitOnScreen(bounds, screens)))).toBe(true)
    }),
  )
})

test('a window stays on its second screen, and moves to the first when that is gone', () => {
  const [first, second] = [0, -1920].map((x) => ({ x, y: 0, width: 1920, height: 1080 }))
  const bounds = { x: -1500, y: 100, width: 800, height: 600 }
  expect(fitOnScreen(bounds, [first, second])).toEqual(bounds)
  expect(fitOnScreen(bounds, [first])).toEqual({ ...bounds, x: 0 })
})
