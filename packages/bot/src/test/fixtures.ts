import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Peer, Relay } from '@estuary/relay'
import QRCode from 'qrcode'
import { expect, onTestFinished } from 'vitest'
import { BotProcess } from './bot-process.ts'
import { startService } from './service.ts'

export const PNG = await QRCode.toBuffer('A picture', { width: 300 })

export function closedAfterTest(resource) {
  onTestFinished(() => resource.close())
  return resource
}

export function scratch() {
  const dir = mkdtempSync(join(tmpdir(), 'estuary-bot-test-'))
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }))
  return dir
}

export const service = async (routes) => closedAfterTest(await startService(routes))

/** A relay, a person for each name, and a way to make bots on it. */
export async function world(...names) {
  const relay = closedAfterTest(await Relay.start())
  const people = await Promise.all(
    names.map(async (name) => closedAfterTest(await Peer.start(relay, { name }))),
  )
  const newBot = (config = {}) => closedAfterTest(new BotProcess({ qr: relay.loginLink(), ...config }))
  return { relay, people, newBot }
}

export async function group(owner, name) {
  const id = await owner.rpc.createGroupChat(owner.accountId, name, false)
  return { id, link: await owner.invite(id) }
}

/** What others have written in a chat. */
export async function received(peer, chatId) {
  return (await peer.messages(chatId))
    .filter(({ fromId, isInfo }) => fromId > 9 && !isInfo)
    .map(({ text }) => text)
}

/** Sends texts at once, since the core paces single ones, and resolves to the answers once there are `count`. */
export async function ask(peer, chatId, texts, count = texts.length) {
  const before = (await received(peer, chatId)).length
  for (const text of texts) await peer.send(chatId, text)
  await expect.poll(async () => (await received(peer, chatId)).length).toBeGreaterThanOrEqual(before + count)
  return (await received(peer, chatId)).slice(before)
}
