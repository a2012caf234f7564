import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { crc32, deflateSync } from 'node:zlib'
import type { Peer, Relay } from '@estuary/relay'

/** Markup that would run a script or leave a mark if it were ever taken as HTML. */
export const MARKUP = '<img src=x onerror="document.title=\'hacked\'"><b id=injected>&amp;'

/** A black PNG of one bit a pixel, so that even a huge one is a small file. */
export function png(width: number, height: number): Buffer {
  const word = (value: number) => Buffer.from([value >>> 24, value >>> 16, value >>> 8, value])
  const chunk = (type: string, data: Buffer) => {
    const body = Buffer.concat([Buffer.from(type), data])
    return Buffer.concat([word(data.length), body, word(crc32(body))])
  }
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', Buffer.concat([word(width), word(height), Buffer.from([1, 0, 0, 0, 0])])),
    chunk('IDAT', deflateSync(Buffer.alloc((Math.ceil(width / 8) + 1) * height))),
    chunk('IEND', Buffer.alloc(0)),
  ])
}

/** Silence, at 8,000 one-byte samples a second. */
export function wav(seconds: number): Buffer {
  const header = Buffer.from(
    '524946460000000057415645666d74201000000001000100401f0000401f0000010008006461746100000000',
    'hex',
  )
  header.writeUInt32LE(36 + seconds * 8000, 4)
  header.writeUInt32LE(seconds * 8000, 40)
  return Buffer.concat([header, Buffer.alloc(seconds * 8000, 128)])
}

export function writeSample(folder: string, name: string, content: Buffer | string): string {
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}

export const upload = (name: string, content: Buffer | string) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
})

/** Fills the device chat, which is the quickest way to many real messages: no mail is made for them. */
export async function addNotices(me: Peer, texts: string[]): Promise<void> {
  const blank = {
    html: null,
    viewtype: null,
    file: null,
    filename: null,
    location: null,
    overrideSenderName: null,
    quotedMessageId: null,
    quotedText: null,
  }
  for (const text of texts) await me.rpc.addDeviceMessage(me.accountId, text, { ...blank, text })
}

/** Bo makes a group with these contacts, and writes its first message. */
export async function startGroup(
  bo: Peer,
  name: string,
  contactIds: number[],
  text = 'Welcome',
): Promise<number> {
  const chatId = await bo.rpc.createGroupChat(bo.accountId, name, false)
  for (const contactId of contactIds) await bo.rpc.addContactToChat(bo.accountId, chatId, contactId)
  await bo.send(chatId, text)
  return chatId
}

/** Gives the core a second profile, Work, with one group, Office. The first stays selected. */
export async function addWorkProfile({ rpc, accountId }: Peer, relay: Relay): Promise<void> {
  const work = await rpc.addAccount()
  await rpc.setConfig(work, 'displayname', 'Work')
  await rpc.addTransportFromQr(work, relay.loginLink())
  await rpc.miscSendTextMessage(work, await rpc.createGroupChat(work, 'Office', false), 'Quarterly figures')
  await rpc.selectAccount(accountId)
}
