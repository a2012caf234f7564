import { beforeEach, expect, test, vi } from 'vitest'
import { updateMethods } from './updates.ts'

beforeEach(() => void vi.stubGlobal('reportError', vi.fn()))

/** A log of updates in place of main, so that the order of calls and events can be chosen. */
function setUp(dialect, payloads) {
  const log = payloads.map((payload) => ({ payload }))
  const after = (serial) =>
    JSON.stringify(log.map((update, n) => ({ ...update, serial: n + 1 })).slice(serial))
  let announce
  const host = {
    on: (_name, listener) => (announce = listener),
    callSync: (_name, serial) => after(serial),
    async call(name, argument) {
      if (name === 'updatesAfter') return after(argument)
      log.push(JSON.parse(argument))
      return announce()
    },
  }
  const heard = []
  return { api: updateMethods(host, dialect, 1000), log, heard, hear: ({ payload }) => heard.push(payload) }
}

test('both forms of sendUpdate', () => {
  const { api, log } = setUp('current', [])
  api.sendUpdate({ payload: 1, info: 'One' }, 'ignored')
  api.sendUpdate('A description', { payload: 2 })
  api.sendUpdate('Falsy', 0)
  api.sendUpdate('alone')
  expect(log).toEqual([
    { payload: 1, info: 'One' },
    { payload: { payload: 2 } },
    { payload: 0 },
    { payload: 'alone' },
  ])
})

test('half an emoji does not cost the update', () => {
  const { api, log } = setUp('current', [])
  api.sendUpdate({ payload: ['🦀'], info: 'Crab 🦀'.slice(0, -1) })
  expect(log).toEqual([{ payload: ['🦀'], info: 'Crab \uFFFD' }])
})

test('updates that arrive during the replay come once and in order, past a listener that throws', async () => {
  const { api, heard, hear } = setUp('current', ['a', 'b'])
  await api.setUpdateListener((update) => {
    hear(update)
    if (update.payload !== 'a') return
    api.sendUpdate({ payload: 'c' })
    api.sendUpdate({ payload: 'd' })
    throw new Error('A fault of the app')
  })
  expect(heard.slice(0, 2)).toEqual(['a', 'b'])
  await expect.poll(() => heard).toEqual(['a', 'b', 'c', 'd'])
  expect(reportError).toHaveBeenCalledOnce()
})

test.each(['early', 'current'])('%s: what getAllUpdates has returned is not replayed', async (dialect) => {
  const { api, heard, hear } = setUp(dialect, ['a'])
  const ready = api.setUpdateListener(hear)
  api.getAllUpdates().forEach(hear)
  await ready
  api.sendUpdate('New', 'b')
  await expect.poll(() => heard).toEqual(['a', 'b'])
  expect(await api.getAllUpdates()).toHaveLength(2)
})
