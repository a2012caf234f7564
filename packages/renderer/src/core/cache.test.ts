import { expect, test, vi } from 'vitest'
import { Cache } from './cache.ts'

function setUp(keep = 10) {
  const source = { version: 1, failing: false }
  const load = vi.fn(async (_accountId, ids) => {
    if (source.failing) throw new Error('down')
    return Object.fromEntries(ids.map((id) => [id, `${id}v${source.version}`]))
  })
  return { source, load, cache: new Cache({ load, keep }) }
}

test('requests made together become one call for each profile', async () => {
  const { cache, load } = setUp()
  await Promise.all([cache.get(1, 10), cache.get(1, 11), cache.get(2, 10)])
  expect(load.mock.calls).toEqual([
    [1, [10, 11]],
    [2, [10]],
  ])
})

test('a change reloads what is watched and drops the rest', async () => {
  const { cache, source } = setUp()
  cache.subscribe(1, 10, () => {})
  await cache.fetch(1, [10, 11])
  source.version = 2
  cache.invalidateWhere(1)
  expect(cache.peek(1, 11).value).toBeUndefined()
  await expect.poll(() => cache.peek(1, 10).value).toBe('10v2')
})

test('a change during a load is not lost', async () => {
  const { cache, source } = setUp()
  cache.subscribe(1, 10, () => {})
  await Promise.resolve()
  source.version = 2
  cache.invalidate(1, 10)
  await expect.poll(() => cache.peek(1, 10).value).toBe('10v2')
})

test('a failed reload keeps the value on screen', async () => {
  const { cache, source } = setUp()
  cache.subscribe(1, 10, () => {})
  await cache.fetch(1, [10])
  source.failing = true
  cache.invalidate(1, 10)
  await expect.poll(() => cache.peek(1, 10)).toEqual({ value: '10v1', error: new Error('down') })
})

test('an ended subscription leaks nothing: its entry is evicted like any other', async () => {
  const { cache } = setUp(2)
  const unsubscribe = cache.subscribe(1, 1, () => {})
  for (const id of [2, 3, 4]) await cache.get(1, id)
  expect([1, 2].map((id) => cache.peek(1, id).value)).toEqual(['1v1', undefined])
  unsubscribe()
  await cache.get(1, 5)
  expect(cache.peek(1, 1).value).toBeUndefined()
})
