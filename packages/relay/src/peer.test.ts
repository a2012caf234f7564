import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { startPeer, startRelay } from './test/fixtures.ts'

test('a peer joins a group, and gets what was sent while it was closed', async () => {
  const accountsDir = mkdtempSync(join(tmpdir(), 'estuary-kept-'))
  onTestFinished(() => rmSync(accountsDir, { recursive: true, force: true }))
  const relay = await startRelay()
  const [ann, ben] = await Promise.all([startPeer(relay, 'Ann'), startPeer(relay, 'Ben', { accountsDir })])
  const group = await ann.rpc.createGroupChat(ann.accountId, 'Crew', false)
  const chatId = await ben.join(await ann.invite(group))
  await ben.send(chatId, 'Aboard')
  expect(await ann.waitForMessage('Aboard')).toMatchObject({ chatId: group, showPadlock: true })

  await ben.close()
  await ann.send(group, 'While you were out')
  const again = await startPeer(relay, 'Ben', { accountsDir })
  await again.waitForMessage(/you were out/)
  const texts = (await again.messages(chatId)).filter(({ isInfo }) => !isInfo).map(({ text }) => text)
  expect(texts).toEqual(['Aboard', 'While you were out'])
})

test('the scripted peer greets, quotes, and does each trick of its menu', async () => {
  const relay = await startRelay()
  const [ann, guide] = await Promise.all([
    startPeer(relay, 'Ann'),
    startPeer(relay, 'Guide', { scripted: true }),
  ])
  const chatId = await ann.join(await guide.invite())
  const { text: menu } = await ann.waitForMessage(/I am Guide/)
  for (const [, word] of menu.matchAll(/• (\w+)/g)) await ann.send(chatId, word)
  await ann.send(chatId, 'constructor')

  expect((await ann.waitForMessage(/Got it/)).quote.text).toBe('constructor')
  expect((await ann.waitForMessage(/Here is our group/)).chatId).not.toBe(chatId)
  expect(await ann.waitForEvent('IncomingReaction')).toMatchObject({ reaction: '🎉' })
  const all = (await ann.messages(chatId)).map(({ text }) => text).join('\n')
  for (const part of ['https://i.delta.chat/#', 'the harbour.', 'Day 30:', 'Wave 20'])
    expect(all).toContain(part)
})
