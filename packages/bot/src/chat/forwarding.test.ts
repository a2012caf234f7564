import { randomBytes } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { group, received, scratch, service, world } from '../test/fixtures.ts'

test('two chats are bridged both ways and to a hook, without a loop', async () => {
  const own = await service({
    '/in': (response) => response.writeHead(own.requests.length === 1 ? 500 : 200).end('Ignored'),
  })
  const {
    people: [ann, robot],
    newBot,
  } = await world('Ann {body}', 'Robot')
  await robot.rpc.setConfig(robot.accountId, 'bot', '1')
  const [east, west] = [await group(ann, 'East'), await group(ann, 'West')]
  const robotChat = await robot.join(east.link)
  const both = [east.link, west.link]
  await newBot({
    raw_messages: [
      { chats: both, forward_to: both, template: '{user}: {body}', hook: `${own.url}/in`, bearer_auth: 's3' },
      { chats: [east.link], forward_to: [west.link], template: 'Also {body}', include_bots: true },
    ],
  }).start()
  const members = (peer, chatId) => peer.rpc.getChatContacts(peer.accountId, chatId)
  await expect.poll(() => members(ann, west.id)).toHaveLength(2)
  await expect.poll(() => members(robot, robotChat)).toHaveLength(3)

  await robot.send(robotChat, 'beep')
  await ann.waitForMessage('Also beep')
  await ann.send(east.id, 'one {user}')
  await ann.send(west.id, '/admin_token wrong')
  await ann.send(west.id, '/broadcast x')
  await ann.send(west.id, '/shrug')
  // This is large enough to travel in a second mail.
  const [file, content] = [join(scratch(), 'data.bin'), randomBytes(400_000)]
  writeFileSync(file, content)
  await ann.send(west.id, { text: 'two', file })

  const copy = await ann.waitForMessage(({ text, file }) => text === 'Ann {body}: two' && file)
  expect(readFileSync(copy.file).equals(content)).toBe(true)
  expect(await received(ann, east.id)).toEqual(['beep', 'Ann {body}: /shrug', 'Ann {body}: two'])
  expect(await received(ann, west.id)).toEqual([
    'Also beep',
    'Ann {body}: one {user}',
    'Also one {user}',
    'That token is unknown or used up.',
    'Send /broadcast to me in a private chat.',
  ])
  const bodies = ['one {user}', 'one {user}', '/shrug', 'two'].map((text) => ({
    body: `Ann {body}: ${text}`,
  }))
  await expect.poll(() => own.requests.map(({ body }) => body)).toEqual(bodies)
  expect(own.requests[0].headers.authorization).toBe('Bearer s3')
})

test('calls that wait go to the corrected hook, with the new token', async () => {
  const own = await service({
    '/old': (response) => response.writeHead(503).end(),
    '/new': (response) => response.end(),
  })
  const {
    people: [ann],
    newBot,
  } = await world('Ann')
  const crew = await group(ann, 'Crew')
  const rule = { chats: [crew.link], template: '{body}' }
  const bot = await newBot({
    raw_messages: [{ ...rule, hook: `${own.url}/old`, bearer_auth: 'old-token' }],
  }).start()
  await expect.poll(() => ann.rpc.getChatContacts(ann.accountId, crew.id)).toHaveLength(2)
  await ann.send(crew.id, 'Waiting')
  await bot.printed(/will be tried again: it answered with status 503/)
  await bot.stop()
  expect(readFileSync(join(bot.dir, '.data/state.jsonl'), 'utf8')).not.toContain('old-token')

  bot.config.raw_messages = [{ ...rule, hook: `${own.url}/new`, bearer_auth: 'new-token' }]
  await bot.start()
  await expect
    .poll(() => own.to('/new'))
    .toMatchObject([{ body: { body: 'Waiting' }, headers: { authorization: 'Bearer new-token' } }])
})
