import { BotProcess } from '../packages/bot/src/test/bot-process.ts'
import { Postgres } from '../packages/bot/src/test/postgres.ts'
import { startService } from '../packages/bot/src/test/service.ts'
import { test as base, expect } from './support/index.ts'

const test = base.extend<{ db: Postgres; bot: BotProcess }>({
  async db({ relay }, use) {
    const db = await new Postgres(relay.host).start()
    await db.query('CREATE TABLE ships (name text, chat_id int)')
    await use(db)
    await db.close()
  },

  async bot({ relay, db }, use) {
    const service = await startService({
      '/tide': (response, { body }) => response.end(`High water in ${body.argument} is at noon.`),
    })
    const bot = new BotProcess({
      qr: relay.accountLink,
      display_name: 'Harbour Bot',
      custom_commands: { tide: { url: `${service.url}/tide`, include_payload: true } },
      webhooks: { weather: { template: 'Warning: {text}', parse_chatid: true } },
      postgres_hooks: [{ ...db.login, table: 'ships', template: '{name} has docked.', parse_chatid: true }],
    })
    await use(await bot.start())
    await bot.close()
    service.close()
  },
})

test('the app joins the bot, and gets a reply, a webhook and a row, also across a restart of the bot', async ({
  bot,
  db,
  seed,
  launch,
}) => {
  const app = await launch({ dataDir: await seed('Ana'), args: [bot.invite] })
  await expect(app.dialog).toContainText('Harbour Bot')
  await app.dialog.getByRole('button', { name: /^Join/ }).click()
  await expect(app.message('Hello, I am Harbour Bot')).toBeVisible()
  await app.send('/info')
  const [, chatId] = /Id of this chat: (\d+)/.exec(await app.message('Id of this chat').innerText())!
  const warn = (text) => bot.post('weather', { text, chat_id: chatId })
  const dock = (name) => db.query('INSERT INTO ships VALUES ($1, $2)', [name, chatId])
  const expectOnce = async (texts) => {
    for (const text of texts) await expect(app.message(text)).toHaveCount(1)
  }

  await app.send('/tide Hull')
  await warn('fog')
  await dock('Aurora')
  const before = ['High water in Hull', 'Warning: fog', 'Aurora has docked']
  await expectOnce(before)

  // The webhook's answer is all that the bot is given time for. The other two happen while it is down.
  expect(await warn('gale')).toEqual({ status: 200, queued: 1 })
  expect(await bot.stop()).toBe(0)
  await app.send('/tide Cork')
  await dock('Borealis')
  await bot.start()
  await warn('ice')
  await expectOnce(['High water in Cork', 'Borealis has docked', 'Warning: ice', 'Warning: gale', ...before])
})
