import { CoreCallError } from '@estuary/core-host'
import { expect, onTestFinished, test } from 'vitest'
import { openState } from '../state/state.ts'
import { scratch, world } from '../test/fixtures.ts'
import { inbox } from './inbox.ts'

test('a message on which the core keeps failing is skipped, and the next one is handled', async () => {
  const {
    people: [bot, ann],
  } = await world('Bot', 'Ann')
  const { chatId } = await ann.meet(bot)
  for (const text of ['/support', '/welcome']) await ann.send(chatId, text)
  await bot.waitForMessage('/welcome')

  const state = openState(scratch())
  state.commit([state.admins.put('10', true), state.settings.put('welcome', 'Ahoy')])
  let tries = 0
  const rpc = Object.assign(Object.create(bot.rpc), {
    makeVcard: () => Promise.reject(new CoreCallError(`Fault ${++tries}`)),
  })
  const config = { custom_commands: new Map(), translations: new Map() }
  const pump = inbox({ rpc, accountId: bot.accountId, events: bot.core.events, state, config, files: {} })
  onTestFinished(() => pump.stop())
  await pump.start()
  await expect.poll(() => [...state.outbox.rows.values()]).toMatchObject([{ text: 'Ahoy' }])
  expect(tries).toBe(3)
})
