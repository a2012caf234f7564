import { expect, test } from 'vitest'
import { closedAfterTest, group, PNG, received, service, world } from '../test/fixtures.ts'
import { Postgres } from '../test/postgres.ts'

async function setUp(sql) {
  const {
    relay,
    people: [ann],
    newBot,
  } = await world('Ann')
  const db = await closedAfterTest(new Postgres(relay.host)).start()
  await db.query(sql)
  return { ann, db, newBot, crew: await group(ann, 'Crew') }
}

const schemaOf = (bot) => /through the schema (\w+)/.exec(bot.output)[1]

test('every committed change arrives once, whatever is down, and no other', async () => {
  const { ann, db, newBot, crew } = await setUp('CREATE TABLE ships (name text, secret text)')
  const hook = { ...db.login, table: 'ships', columns: ['name'], chats: [crew.link] }
  const bot = await newBot({
    postgres_hooks: [
      { ...hook, template: '+{name}' },
      { ...hook, template: '~{name}', event: 'UPDATE' },
      { ...hook, template: '-{name}', event: 'DELETE' },
    ],
  }).start()
  const queue = `${schemaOf(bot)}.queue_v1`
  const add = (name, client = db) => client.query(`INSERT INTO ships VALUES ($1, 'hidden')`, [name])

  const slow = await db.connect()
  await slow.query('BEGIN')
  await add('committed late', slow)
  await db.query(`BEGIN; INSERT INTO ships VALUES ('rolled back'); ROLLBACK`)
  await db.query(`INSERT INTO ships VALUES ('a'); UPDATE ships SET name = 'b'; DELETE FROM ships`)
  await ann.waitForMessage('-b')
  await slow.query('COMMIT')
  await ann.waitForMessage('+committed late')

  expect(await bot.stop()).toBe(0)
  await add('bot down')
  expect((await db.query(`SELECT fields FROM ${queue}`)).at(-1)).toEqual({ fields: { name: 'bot down' } })
  // This lock stops the bot between queueing the message and deleting its row.
  await slow.query(`BEGIN; SELECT FROM ${queue} FOR UPDATE`)
  void bot.run()
  await ann.waitForMessage('+bot down')
  await bot.stop('SIGKILL')
  await db.stop()

  await bot.start()
  await bot.printed(/postgres_hooks\[0\]: the database failed and will be tried again: .*ECONNREFUSED/)
  await db.start()
  await add('database was down')
  await ann.waitForMessage('+database was down')
  await db.query(
    `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = 'estuary-bot'; INSERT INTO ships VALUES ('cut off')`,
  )
  await ann.waitForMessage('+cut off')
  expect(await received(ann, crew.id)).toEqual([
    '+a',
    '~b',
    '-b',
    '+committed late',
    '+bot down',
    '+database was down',
    '+cut off',
  ])

  // A bot's core does not shorten long texts.
  await ann.rpc.setConfig(ann.accountId, 'bot', '1')
  const large = '河口 {name}'.repeat(5000)
  await add(large)
  expect((await ann.waitForMessage(/^\+河口/)).text === `+${large}`).toBe(true)
  await expect.poll(() => db.query(`SELECT FROM ${queue}`)).toEqual([])
})

test('odd names, few rights, flawed rows and config changes; and removing the schema removes all', async () => {
  const table = `"Fleet"."a""b'; DROP TABLE x; --$$"`
  const { ann, db, newBot, crew } = await setUp(`
    CREATE ROLE bot LOGIN PASSWORD '0123'; CREATE ROLE app LOGIN PASSWORD '0123';
    CREATE SCHEMA "Fleet"; CREATE TABLE ${table} ("it's \\ $$" numeric, "Image" text, chat_id int, doc json, key text);
    GRANT USAGE ON SCHEMA "Fleet" TO bot, app; GRANT INSERT, DELETE ON ${table} TO app;
    GRANT TRIGGER ON ${table} TO bot; GRANT CREATE ON DATABASE postgres TO bot`)
  const own = await service({ '/a.png': (response) => response.end(PNG) })
  const hook = { ...db.login, user: 'bot', table: `Fleet.a"b'; DROP TABLE x; --$$`, chats: [crew.link] }
  const bot = await newBot({
    allow_private_attachments: true,
    postgres_hooks: [
      { ...hook, template: "{it's \\ $$} {doc.port}", attachment: 'Image', parse_chatid: true },
      { ...hook, template: 'x', table: 'missing' },
      { ...hook, template: 'x', event: 'UPDATE', columns: ['image'] },
    ],
  }).start()
  await bot.printed(/postgres_hooks\[1\]: is not active .* there is no table "missing"/)
  await bot.printed(/postgres_hooks\[2\]: the table has no column "image". Did you mean "Image"/)

  const app = await db.connect({ user: 'app' })
  const chatId = await ann.join(bot.invite)
  await ann.send(chatId, '/info')
  const ownId = /\d+$/.exec((await ann.waitForMessage(/Id of this chat/)).text)[0]
  await app.query(
    `INSERT INTO ${table} VALUES (1.50, 'nonsense', 999, '{"port": "Hull", "nul": "\\u0000"}'), (9007199254740993, $1, $2, '{"port": null}')`,
    [`${own.url}/a.png`, ownId],
  )
  await ann.waitForMessage('1.50 Hull\n\n(The attachment could not be included.)')
  for (const id of [crew.id, chatId])
    expect(await ann.waitForMessage((message) => message.chatId === id && message.file)).toMatchObject({
      text: '9007199254740993 ',
      viewType: 'Image',
    })
  await bot.printed(/chat_id 999 is no chat/)

  await bot.stop()
  await db.query(`ALTER TABLE ${table} DROP COLUMN "Image"`)
  await app.query(`INSERT INTO ${table} (key) VALUES ('kept')`)
  bot.config.postgres_hooks = [{ ...hook, template: 'Edited {key}' }]
  await bot.start()
  await ann.waitForMessage('Edited {key}')
  await app.query(`INSERT INTO ${table} (key) VALUES ('new')`)
  await ann.waitForMessage('Edited new')
  const triggers = () => db.query('SELECT tgname FROM pg_trigger WHERE NOT tgisinternal')
  expect(await triggers()).toHaveLength(1)

  await bot.stop()
  await db.query(`DROP SCHEMA ${schemaOf(bot)} CASCADE`)
  expect(await triggers()).toEqual([])
  await app.query(`INSERT INTO ${table} (key) VALUES ('still writable')`)
})
