import { expect, test } from 'vitest'
import { ask, PNG, received, service, world } from '../test/fixtures.ts'

const like = (pattern) => expect.stringMatching(pattern)

test('built-in commands, tokens and admins, across a restart', async () => {
  const {
    people: [ann, ben],
    newBot,
  } = await world('Ann', 'Ben')
  const bot = await newBot({
    translations: {
      available_commands: 'Comandi',
      info: 'Informazioni',
      ping: 'Eco',
      reply_admins_only: 'Solo admin: /{command}',
    },
    custom_commands: { ping: { url: 'localhost:1', description: 'Echo' } },
    webhooks: { news: { template: 'x', channel_name: 'News' } },
  }).start()
  const token = bot.adminToken
  const [annChat, benChat] = await Promise.all([ann.join(bot.invite), ben.join(bot.invite)])
  await Promise.all([ann, ben].map((person) => person.waitForMessage(/^Hello, I am Delta Fastbot/)))

  expect(
    await ask(ann, annChat, [
      '/support x',
      '/admin_token wrong',
      `/admin_token ${token}`,
      '/Help',
      '/info',
      '/broadcast',
    ]),
  ).toEqual([
    'This bot has no admin yet.',
    like(/unknown or used up/),
    like(/You are an admin now/),
    like(/^Comandi\n.*\/info – Informazioni\n.*\/ping – Eco\n\nAdmin commands\n\/broadcast/s),
    like(/Id of this chat: \d+\nChannel News: https:/),
    'Write your text after /broadcast.',
  ])
  const [made] = await ask(ann, annChat, ['/new_admin_token', '/set_welcome_message Ahoy\n{name}'])

  expect(await bot.stop()).toBe(0)
  const admin = ['/broadcast x', '/new_admin_token', '/set_welcome_message x']
  const whileDown = ask(ben, benChat, [
    `/admin_token ${token}`,
    ...admin,
    '/help',
    '/info',
    '/welcome',
    '/hlep',
    'hi',
    '/support It {text} leaks',
  ])
  await ben.waitForEvent('MsgDelivered')
  await bot.start()
  expect(bot.adminToken).toBeUndefined()
  expect(await whileDown).toEqual([
    like(/unknown or used up/),
    ...admin.map((command) => `Solo admin: ${command.split(' ')[0]}`),
    like(/\/ping – Eco$/),
    like(/Id of this chat: \d+$/),
    'Ahoy\n{name}',
    like(/Did you mean \/help/),
    like(/^Send \/help/),
    like(/The admins have your request/),
  ])
  const request = await ann.waitForMessage(/^Ben .* asks for support:\nIt \{text\} leaks$/)
  expect(request.vcardContact.addr).toBe(ben.address)

  expect(await ask(ben, benChat, [made.split('\n')[1], '/broadcast Storm\ntonight'], 3)).toEqual([
    like(/an admin now/),
    'Storm\ntonight',
    'Sent. Recipients: 2',
  ])
  await ann.waitForMessage('Storm\ntonight')
  expect((await received(ann, annChat)).filter((text) => /an admin now/.test(text))).toHaveLength(1)
})

test('custom commands: payload, replies, timeouts, bounded retries, and a call that a restart interrupts', async () => {
  const own = await service({
    '/echo': (response, { body }) => response.end(`You said ${body.argument}`),
    '/chart': (response) => response.setHeader('content-type', 'image/png').end(PNG),
    '/flaky': (response) =>
      own.to('/flaky').length < 2 ? response.writeHead(503).end() : response.end('At last'),
    '/hang': () => {},
    '/slow': (response) => own.to('/slow').length > 1 && response.end('Slow but sure'),
  })
  const {
    people: [ann],
    newBot,
  } = await world('Ann')
  const bot = await newBot({
    custom_commands: {
      echo: {
        url: `localhost:${own.port}/echo`,
        include_payload: true,
        include_chatid: true,
        bearer_auth: 's3',
      },
      chart: { url: `${own.url}/chart` },
      flaky: { url: `${own.url}/flaky` },
      gone: { url: `${own.url}/gone` },
      hang: { url: `${own.url}/hang`, timeout: 1, retries: 1 },
      slow: { url: `${own.url}/slow`, timeout: 600 },
    },
  }).start()
  const chatId = await ann.join(bot.invite)
  for (const text of ['/slow', '/hang', '/gone', '/flaky', '/chart', '/echo "{a}"\n河口'])
    await ann.send(chatId, text)

  await ann.waitForMessage('You said "{a}"\n河口')
  expect(own.to('/echo')).toMatchObject([
    {
      headers: { authorization: 'Bearer s3' },
      body: {
        text: '/echo "{a}"\n河口',
        chat_id: expect.any(Number),
        sender: { name: 'Ann', address: ann.address, is_admin: false },
      },
    },
  ])
  expect(await ann.waitForMessage(({ file }) => file)).toMatchObject({ viewType: 'Image' })
  expect(own.to('/chart')[0].body).toEqual({ command: 'chart' })
  for (const answer of ['At last', /^\/gone did not work/, /^\/hang did not work/])
    await ann.waitForMessage(answer)
  expect(['/flaky', '/gone', '/hang'].map((path) => own.to(path).length)).toEqual([2, 1, 2])

  expect(await bot.stop()).toBe(0)
  await bot.start()
  await ann.waitForMessage('Slow but sure')
  const [first, second] = own.to('/slow').map(({ headers }) => headers['idempotency-key'])
  expect([second, own.to('/echo').length]).toEqual([first, 1])
})
