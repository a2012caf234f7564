import { Signal } from '@estuary/shared/core'
import { expect, onTestFinished, test, vi } from 'vitest'
import { openState } from '../state/state.ts'
import { received, scratch, world } from '../test/fixtures.ts'
import { outbox } from './outbox.ts'

test('whichever step of sending is the last before a crash, the message arrives once', async () => {
  const {
    people: [sender, ann],
  } = await world('Sender', 'Ann')
  const { chatId, theirChatId } = await sender.meet(ann)
  const dir = scratch()
  const run = async (rpc) => {
    const pump = outbox({ rpc, accountId: sender.accountId, state: openState(dir), events: new Signal() })
    await pump.start()
    await pump.stop()
  }
  // A real kill cannot be aimed between two calls. This core does the call, and its answer never arrives.
  const dyingAfter = (method) =>
    Object.assign(Object.create(sender.rpc), {
      [method]: (...args) => sender.rpc[method](...args).then(() => Promise.reject(new Error('Crash'))),
    })
  const dyingBeforeSend = Object.assign(Object.create(sender.rpc), {
    miscSendDraft: () => Promise.reject(new Error('Crash')),
  })
  const crash = async (text, rpc) => {
    const state = openState(dir)
    state.commit([state.send(chatId, text)])
    await run(rpc)
    expect([...openState(dir).outbox.rows.values()].filter((row) => !row.handedOver)).toHaveLength(1)
  }

  await crash('delivered', dyingAfter('miscSendDraft'))
  await sender.waitForEvent('MsgDelivered')
  await run(sender.rpc)
  await sender.goOffline()
  for (const [text, rpc] of Object.entries({
    drafted: dyingAfter('miscSetDraft'),
    noted: dyingBeforeSend,
    pending: dyingAfter('miscSendDraft'),
  })) {
    await crash(text, rpc)
    await run(sender.rpc)
  }
  await sender.send(chatId, 'end')
  await sender.goOnline()
  await ann.waitForMessage('end')
  expect(await received(ann, theirChatId)).toEqual(['delivered', 'drafted', 'noted', 'pending', 'end'])
  await run(sender.rpc)
  expect(openState(dir).outbox.rows.size).toBe(0)
})

test('what the relay puts off is sent later, however often the core has given up', async () => {
  const {
    relay,
    people: [sender, ann],
  } = await world('Sender', 'Ann')
  const { chatId, theirChatId } = await sender.meet(ann)
  const state = openState(scratch())
  const texts = Array.from({ length: 12 }, (_, index) => `Alert ${index}`)
  state.commit(texts.map((text) => state.send(chatId, text)))
  relay.refuseSubmissions(450, '4.7.1 Too much mail')
  const pump = outbox({ rpc: sender.rpc, accountId: sender.accountId, state, events: sender.core.events })
  onTestFinished(() => pump.stop())
  await pump.start()

  let failed = false
  void sender.waitForEvent('MsgFailed').then(() => (failed = true))
  const afterNudge = (read) => expect.poll(() => sender.rpc.maybeNetwork().then(read))
  await afterNudge(() => failed).toBe(true)
  await relay.reset()
  await afterNudge(() => state.outbox.rows.size).toBe(0)
  await expect.poll(async () => (await received(ann, theirChatId)).toSorted()).toEqual(texts.toSorted())
})

test('when the relay is back, the core is told to send without sitting out its pause', async () => {
  const {
    relay,
    people: [sender],
  } = await world('Sender')
  const pump = outbox({
    rpc: sender.rpc,
    accountId: sender.accountId,
    state: openState(scratch()),
    events: sender.core.events,
  })
  onTestFinished(() => pump.stop())
  const nudge = vi.spyOn(sender.rpc, 'maybeNetwork')
  await relay.stop()
  await relay.resume()
  await expect.poll(() => nudge).toHaveBeenCalled()
})
