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
