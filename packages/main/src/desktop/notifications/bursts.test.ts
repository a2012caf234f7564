import { expect, onTestFinished, test, vi } from 'vitest'
import { Bursts } from './bursts.ts'

async function reportsFor(count, gapMs) {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const sizes = []
  const bursts = new Bursts(async (items) => void sizes.push(items.length))
  for (let item = 0; item < count; item++) {
    bursts.add(item)
    await vi.advanceTimersByTimeAsync(gapMs)
  }
  await vi.runAllTimersAsync()
  return sizes
}

test('a burst is reported once', async () => expect(await reportsFor(500, 10)).toEqual([500]))
test('a burst that goes on is reported on the way', async () =>
  expect(await reportsFor(200, 100)).toEqual([80, 80, 40]))
test('a trickle is grouped too', async () => expect(await reportsFor(9, 500)).toEqual([1, 4, 4]))
test('items far apart are reported alone', async () => expect(await reportsFor(3, 5000)).toEqual([1, 1, 1]))
