import { expect, test } from 'vitest'
import { Scroller } from './scroller.ts'

// A real window cannot be made to load rows between a scroll and its event.
test('a scroll that has not been announced yet is kept when older rows arrive', () => {
  const rows = Array.from({ length: 40 }, (_, index) => ({
    dataset: { message: String(index) },
    offsetTop: index * 50,
    offsetHeight: 50,
    isConnected: true,
  }))
  const view = { scrollTop: 240, scrollHeight: 2000, clientHeight: 500 }
  const scroller = new Scroller(view, { querySelectorAll: () => rows })
  scroller.scrolled(true)

  view.scrollTop = 100
  view.scrollHeight += 1000
  for (const row of rows) row.offsetTop += 1000
  scroller.hold(true)
  expect(view.scrollTop).toBe(1100)
})
