import { Peer, Relay } from '@estuary/relay'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest'
import { JoinTracker } from './tracker.ts'

let relay, ana, me, tracker, finished

beforeAll(async () => void (relay = await Relay.start()))
afterAll(() => relay.close())
beforeEach(async () => {
  await relay.reset()
  ;[ana, me] = await Promise.all([Peer.start(relay, { name: 'Ana' }), Peer.start(relay, { name: 'Me' })])
  tracker = new JoinTracker(me.core, () => {})
  finished = []
  tracker.finished.on((join) => finished.push(join.chatId))
})
afterEach(() => Promise.all([ana.close(), me.close()]))

const start = async (invite) => (await tracker.start(me.accountId, invite)).chatId
const joinOf = (chatId) => expect.poll(() => tracker.store.find(me.accountId, chatId))
const newGroup = async (name) => ana.invite(await ana.rpc.createGroupChat(ana.accountId, name, false))

test.each([
  ['a current link', (link) => link],
  ['a link without v=3', (link) => link.replace('&v=3', '')],
])('reports each fate of the request of %s', async (_, spell) => {
  await ana.goOffline()
  relay.refuseSubmissions(554, '5.7.1 Not "today"')
  const chatId = await start(spell(await ana.invite()))
  await joinOf(chatId).toMatchObject({ delivery: 'refused', reason: '5.7.1 Not "today"' })

  relay.refuseSubmissions(451, '4.7.1 Later')
  await tracker.retry(me.accountId, chatId)
  await joinOf(chatId).toMatchObject({ delivery: 'deferred', reason: '4.7.1 Later' })

  await relay.stop()
  await tracker.retry(me.accountId, chatId)
  await joinOf(chatId).toMatchObject({ delivery: 'unreachable' })

  await relay.reset()
  await tracker.retry(me.accountId, chatId)
  await joinOf(chatId).toMatchObject({ delivery: 'sent', inviterVerified: false })

  await ana.goOnline()
  await expect.poll(() => finished).toEqual([chatId])
  expect(tracker.store.all).toEqual([])
})

test('keeps joins with one inviter apart, and never finishes one whose invite was withdrawn', async () => {
  const [open, withdrawn] = [await newGroup('Open'), await newGroup('Closed')]
  const channel = await ana.invite(await ana.rpc.createBroadcast(ana.accountId, 'News'))
  await ana.rpc.setConfigFromQr(ana.accountId, withdrawn)
  const [stuck, group, news] = [await start(withdrawn), await start(open), await start(channel)]

  await expect.poll(() => new Set(finished)).toEqual(new Set([group, news]))
  await joinOf(stuck).toMatchObject({ delivery: 'sent', inviterVerified: true })
  expect(await tracker.start(me.accountId, open)).toEqual({ chatId: group, alreadyMember: true })

  const restarted = new JoinTracker(me.core, () => {})
  await expect.poll(() => restarted.store.all.map((join) => join.chatId)).toEqual([stuck])
})

test("success with a group does not finish the join of its inviter's withdrawn contact invite", async () => {
  const [withdrawn, open] = [await ana.invite(), await newGroup('Open')]
  await ana.rpc.setConfigFromQr(ana.accountId, withdrawn)
  const [stuck, group] = [await start(withdrawn), await start(open)]
  await expect.poll(() => finished).toContain(group)
  await start(open)
  // Takes its turn after the events so far.
  await tracker.cancel(me.accountId, group)
  expect(finished).toEqual([group])
  expect(tracker.store.all).toMatchObject([{ chatId: stuck }])
})

test('a read receipt that goes out is not taken for a refused request', async () => {
  const { theirChatId } = await me.meet(ana)
  await ana.send(theirChatId, 'Hello')
  const { id } = await me.waitForMessage('Hello')
  relay.refuseSubmissions(554, '5.7.1 No')
  const chatId = await start(await newGroup('Later'))
  await joinOf(chatId).toMatchObject({ delivery: 'refused' })
  await relay.reset()
  await me.rpc.markseenMsgs(me.accountId, [id])
  await ana.waitForEvent('MsgRead')
  await tracker.cancel(me.accountId, 0)
  expect(tracker.store.all).toMatchObject([{ delivery: 'refused' }])
})

test('a refused ordinary message is not taken for the request', async () => {
  const { chatId: known } = await me.meet(ana)
  await ana.goOffline()
  const chatId = await start(await newGroup('Later'))
  await joinOf(chatId).toMatchObject({ delivery: 'sent' })
  relay.refuseSubmissions(554, '5.7.1 No')
  await me.send(known, 'Hello')
  await me.waitForEvent('MsgFailed')
  // Takes its turn after the events so far.
  await tracker.cancel(me.accountId, known)
  expect(tracker.store.all).toMatchObject([{ delivery: 'sent' }])
})

test('cancelling removes an empty chat, and keeps one with messages', async () => {
  const { chatId: known } = await me.meet(ana)
  await me.send(known, 'Keep this')
  await ana.goOffline()
  const [contact, group] = [await start(await ana.invite()), await start(await newGroup('Gone'))]
  await tracker.cancel(me.accountId, contact)
  await tracker.cancel(me.accountId, group)

  const chats = await me.rpc.getChatlistEntries(me.accountId, 0, null, null)
  expect(chats).toContain(known)
  expect(chats).not.toContain(group)
  expect(tracker.store.all).toEqual([])
})
