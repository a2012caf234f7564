import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { openState } from '../state/state.ts'
import { ask, group, PNG, received, service, world } from '../test/fixtures.ts'

test('an accepted message waits for its chat to be joined, and survives a kill', async () => {
  const {
    relay,
    people: [ann, ben],
    newBot,
  } = await world('Ann', 'Ben')
  const crew = await group(ann, 'Crew')
  await ann.goOffline()
  const bot = await newBot({
    webhooks: { alert: { template: '{n}', chats: [crew.link, await ben.invite(), crew.link] } },
  }).start()
  expect(await bot.post('alert', { n: 0 })).toEqual({ status: 200, queued: 2 })
  const { chatId: benChat } = await ben.waitForMessage('0')

  await ben.goOffline()
  await relay.stop()
  const numbers = Array.from({ length: 15 }, (_, n) => String(n))
  for (const n of numbers.slice(1)) await bot.post('alert', { n })
  await bot.stop('SIGKILL')
  await relay.resume()
  await bot.start()
  await Promise.all([ann.goOnline(), ben.goOnline()])
  await Promise.all([ann.waitForMessage('14'), ben.waitForMessage('14')])
  expect([await received(ann, crew.id), await received(ben, benChat)]).toEqual([numbers, numbers])

  const { fromId } = await ann.waitForMessage('0')
  await ann.rpc.removeContactFromChat(ann.accountId, crew.id, fromId)
  await ask(ann, await ann.rpc.createChatByContactId(ann.accountId, fromId), ['/welcome'])
  await bot.stop()
  await bot.start()
  await bot.printed(/The bot was removed from "Crew"/)
  await bot.post('alert', { n: 'kept' })
  await ann.rpc.addContactToChat(ann.accountId, crew.id, fromId)
  await ann.waitForMessage('kept')
})

test('channels, chat_id, attachments, and refusals that name their cause', async () => {
  const own = await service({
    '/cat': (response) => response.setHeader('content-type', 'image/png').end(PNG),
    '/big': (response) => response.end(Buffer.alloc(1024 * 1024 + 1)),
    '/broken.xdc': (response) => response.end('No app'),
    '/broken.png': (response) => response.end('No picture'),
  })
  const {
    people: [ann],
    newBot,
  } = await world('Ann')
  const bot = await newBot({
    allow_private_attachments: ['localhost'],
    max_attachment_mib: 1,
    webhooks: {
      news: { template: 'News: {text}', channel_name: 'Harbour' },
      'tide table': { template: 'Tide: {text}', channel_name: 'Harbour', bearer_auth: 's3' },
      direct: { template: '{text}', parse_chatid: true, attachment: 'image' },
    },
  }).start()
  const [, channelLink] = await bot.printed(/^Channel "Harbour": (.+)$/m)
  const chatId = await ann.join(bot.invite)
  await ann.waitForMessage(/^Hello/)
  const channelId = await ann.join(channelLink)
  const chat_id = Number(/\d+$/.exec((await ask(ann, chatId, ['/info']))[0])[0])
  const image = (path) => `http://localhost:${own.port}${path}`

  for (const [hook, body, status, cause, headers] of [
    ['nope', {}, 404, 'no webhook named "nope"'],
    ['constructor', {}, 404, 'no webhook named'],
    ['', {}, 404, '/webhook/<name>'],
    ['tide%20table', {}, 401, 'needs the header'],
    ['tide%20table', {}, 401, 'is wrong', { authorization: 'Bearer s' }],
    ['news', '', 400, 'empty'],
    ['news', '{"text": ', 400, 'not JSON'],
    ['news', '['.repeat(100_000), 400, 'not JSON'],
    ['news', '[1]', 400, 'must be a JSON object'],
    ['news', Buffer.from('{"text": "é"}', 'latin1'), 400, 'not valid UTF-8'],
    ['news', { text: 'x'.repeat(5_000_000) }, 413, 'larger than 1 MiB'],
    ['direct', { text: 'x' }, 400, 'chat_id is missing'],
    ['direct', { text: 'x', chat_id: 'ann' }, 400, 'whole number'],
    ['direct', { text: 'x', chat_id: 3 }, 400, 'chat_id 3 is no chat'],
    ['direct', { text: 'x', chat_id: 999, image: image('/cat') }, 400, 'chat_id 999 is no chat'],
    ['direct', { text: ' ', chat_id }, 400, 'empty message'],
    ['direct', { text: 'x', chat_id, image: `${own.url}/cat` }, 400, 'private address'],
    ['direct', { text: 'x', chat_id, image: 'bot.yaml' }, 400, 'not an http or https URL'],
    ['direct', { text: 'x', chat_id, image: image('/big') }, 413, 'larger than 1 MiB'],
  ])
    expect(await bot.post(hook, body, headers)).toEqual({ status, error: expect.stringContaining(cause) })
  expect((await fetch(`${bot.origin}/webhook/news`)).status).toBe(405)

  await bot.post('direct', { text: 'Cat', chat_id: String(chat_id), image: image('/cat') })
  expect((await bot.post('direct', { text: 'Lost', chat_id, image: image('/gone') })).warnings).toEqual([
    expect.stringContaining('404'),
  ])
  for (const name of ['broken.xdc', 'broken.png'])
    await bot.post('direct', { text: name, chat_id, image: image(`/${name}`) })
  await bot.post('direct', { text: 'a\0b\uD83C', chat_id })
  await bot.post('news', Buffer.from('\uFEFF{"text": "{text} 河口"}', 'utf16le'))
  expect((await bot.post('news?from=ci', {})).warnings).toEqual(['There is no field for {text}.'])
  await bot.post('tide%20table', { text: 'low' }, { authorization: 'bearer s3' })

  await ann.waitForMessage('Tide: low')
  expect(await received(ann, channelId)).toEqual(['News: {text} 河口', 'News: {text}', 'Tide: low'])
  expect(await ann.waitForMessage('Cat')).toMatchObject({ viewType: 'Image', chatId })
  const starts = (await received(ann, chatId)).slice(2).map((text) => text.split('\n')[0])
  expect(starts).toEqual(['Cat', 'Lost', 'broken.xdc', 'broken.png', 'a\0b\uFFFD'])
  await ann.waitForMessage('Lost\n\n(The attachment could not be included.)')
  await expect.poll(() => readdirSync(join(bot.dir, '.data/attachments'))).toEqual([])
})

test('a slow attachment holds up neither the answer nor another chat, and comes in its turn', async () => {
  const {
    people: [ann],
    newBot,
  } = await world('Ann')
  const held = []
  const own = await service({ '/slow.png': (response) => held.push(response) })
  const [crew, other] = [await group(ann, 'Crew'), await group(ann, 'Other')]
  const bot = await newBot({
    allow_private_attachments: true,
    webhooks: {
      crew: { template: '{text}', attachment: 'image', chats: [crew.link] },
      other: { template: '{text}', chats: [other.link] },
    },
  }).start()
  expect(await bot.post('crew', { text: 'Chart', image: `${own.url}/slow.png` })).toEqual({
    status: 200,
    queued: 1,
  })
  await bot.post('crew', { text: 'After' })
  await bot.post('other', { text: 'Elsewhere' })
  await ann.waitForMessage('Elsewhere')
  await expect.poll(() => held).toHaveLength(2)
  held[1].end(PNG)
  await ann.waitForMessage('After')
  expect(await received(ann, crew.id)).toEqual(['Chart', 'After'])
  expect(await ann.waitForMessage('Chart')).toMatchObject({ viewType: 'Image' })
})

test('a chat with 10,000 waiting messages takes no more', async () => {
  const {
    people: [ann],
    newBot,
  } = await world('Ann')
  const crew = await group(ann, 'Crew')
  await ann.goOffline()
  const bot = await newBot({ webhooks: { alert: { template: '{n}', chats: [crew.link] } } }).start()
  await bot.post('alert', { n: 1 })
  await bot.stop()

  const state = openState(join(bot.dir, '.data'))
  const [{ chatId }] = state.outbox.rows.values()
  state.commit(Array.from({ length: 9998 }, () => state.send(chatId, 'waiting')))
  await bot.start()
  expect(await bot.post('alert', { n: 10_000 })).toMatchObject({ status: 200 })
  expect(await bot.post('alert', { n: 10_001 })).toMatchObject({ status: 503 })
})
