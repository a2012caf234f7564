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

test('a message waits behind one whose attachment is late, but not for ever', async () => {
  const {
    people: [bot, ann],
  } = await world('Bot', 'Ann')
  const { chatId, theirChatId } = await ann.meet(bot)
  for (const text of ['Photo', 'Wrong one']) await ann.send(chatId, text)
  await bot.waitForMessage('Wrong one')

  // The relay cannot hold back just the second mail of a message.
  let age = 0
  const late = (message) =>
    message.text === 'Photo'
      ? { ...message, downloadState: 'Available', receivedTimestamp: message.receivedTimestamp - age }
      : message
  const rpc = Object.assign(Object.create(bot.rpc), {
    getMessages: async (accountId, [id]) => ({
      [id]: late((await bot.rpc.getMessages(accountId, [id]))[id]),
    }),
  })
  const state = openState(scratch())
  state.commit([state.joins.put('from', theirChatId), state.joins.put('to', 99)])
  const rule = { chats: [{ text: 'from' }], forward_to: [{ text: 'to' }], template: '{body}' }
  const config = { custom_commands: new Map(), translations: new Map(), raw_messages: [rule] }
  const pump = inbox({ rpc, accountId: bot.accountId, events: bot.core.events, state, config })
  onTestFinished(() => pump.stop())
  const forwarded = () => Array.from(state.outbox.rows.values(), ({ text }) => text)
  await pump.start()
  expect([forwarded(), state.incomplete.rows.size]).toEqual([[], 2])
  age = 300
  pump.kick()
  await expect.poll(forwarded).toEqual(['Photo\n\n(The attachment could not be included.)', 'Wrong one'])
})
