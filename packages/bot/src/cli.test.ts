import { execFileSync } from 'node:child_process'
import { readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import jsQR from 'jsqr'
import { expect, test } from 'vitest'
import { BotProcess } from './test/bot-process.ts'
import { ask, closedAfterTest, PNG, service, world } from './test/fixtures.ts'

/** Reads the code as a camera would see it: each character is two modules, one above the other. */
function scan(output) {
  const lines = output.split('\n').filter((line) => /^[ ▀▄█]{20,}$/.test(line))
  const rows = lines.flatMap((line) =>
    ['▀█', '▄█'].map((dark) => Array.from(line, (char) => (dark.includes(char) ? 0 : 255))),
  )
  const pixels = rows.flatMap((row) =>
    Array(4)
      .fill(row.flatMap((shade) => Array(16).fill(shade)))
      .flat(),
  )
  return jsQR(Uint8ClampedArray.from(pixels), rows[0].length * 4, rows.length * 4)?.data
}

test('--check validates, and creates nothing', async () => {
  const bot = closedAfterTest(
    new BotProcess({
      qr: 'dcaccount:_relay1.test',
      listen_address: '0.0.0.0:1',
      webhooks: { a: { template: 'x', parse_chatid: true } },
    }),
  )
  expect(await bot.run(['--check', 'bot.yaml'])).toBe(0)
  expect(bot.output).toMatch(/Warning: bot.yaml:4: webhooks.a: has no bearer_auth/)
  expect(readdirSync(bot.dir)).toEqual(['bot.yaml'])
  bot.config['dis\nplay_name'] = 'x'
  expect(await bot.run(['bot.yaml', '--check'])).toBe(1)
  expect(bot.output).toMatch(
    /^Error: bot.yaml:7: dis\\u000aplay_name: unknown key. Did you mean "display_name"\?\n$/,
  )
  expect(await bot.run([])).toBe(2)
})

test('it signs up once, with name and avatar, and keeps its profile to itself', async () => {
  const {
    relay,
    people: [ann, ben],
    newBot,
  } = await world('Ann', 'Ben')
  const bot = newBot({ qr: relay.accountLink, display_name: 'Tide', avatar: 'me.png' })
  writeFileSync(join(bot.dir, 'me.png'), PNG)
  relay.failSignUp(403, { reason: 'No new accounts' })
  expect(await bot.run()).toBe(1)
  expect(bot.output).toMatch(/bot.yaml:2: qr: the sign-up failed: .*No new accounts/)

  await relay.reset()
  const { invite, adminToken } = await bot.start()
  expect(scan(bot.output)).toBe(invite)
  const twin = newBot({ data_dir: join(bot.dir, '.data') })
  const twinExit = twin.run()
  const chatId = await ann.join(invite)
  const { sender } = await ann.waitForMessage(/Hello, I am Tide/)
  expect(sender).toMatchObject({ displayName: 'Tide', isBot: true, profileImage: expect.any(String) })
  expect([await twinExit, twin.output]).toEqual([1, expect.stringContaining('Another bot is running')])

  const corePid = () => Number(execFileSync('ps', ['-o', 'pid=', '--ppid', String(bot.child.pid)]))
  process.kill(corePid(), 'SIGKILL')
  expect(await ask(ann, chatId, ['/info'])).toEqual([expect.stringContaining(sender.address)])
  const lastCore = corePid()
  expect(await bot.stop()).toBe(0)
  expect(() => process.kill(lastCore, 0)).toThrow('ESRCH')

  bot.config.qr = relay.loginLink()
  await bot.start()
  expect(bot.output).toContain(`the bot stays ${sender.address}`)
  expect(bot.adminToken).toBe(adminToken)
  await ben.join(invite)
  await ben.waitForMessage(/Hello, I am Tide/)
  await bot.stop()
  rmSync(join(bot.dir, '.data/accounts'), { recursive: true })
  expect([await bot.run(), bot.output]).toEqual([1, expect.stringContaining('the state of another profile')])
})

test('a port that is taken is named', async () => {
  const [{ newBot }, { port }] = await Promise.all([world(), service({})])
  const bot = newBot({
    listen_address: `127.0.0.1:${port}`,
    webhooks: { a: { template: 'x', parse_chatid: true } },
  })
  expect([await bot.run(), bot.output]).toEqual([
    1,
    expect.stringMatching(/bot.yaml:1: listen_address: .*EADDRINUSE/),
  ])
})
