import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Peer } from '@estuary/relay'
import { BlindDriver } from './support/blind-driver.ts'
import { expect, test } from './support/index.ts'

const FAULTS = Number(process.env['ESTUARY_FAULTS'] ?? 32)
const SEED = Number(process.env['ESTUARY_SEED'] ?? 1)

/** Numbers from 0 to 1 (Park and Miller's generator). */
function seeded(seed) {
  let state = seed * 7919
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647
}

/**
 * Relays speak TLS, where a cut connection is an error. Without TLS it looks like an orderly end, after which
 * the core skips the mail that it was fetching; docs/limits.md has the details.
 */
async function switchToTls({ rpc, accountId }, { domain, ports }) {
  const [login] = await rpc.listTransports(accountId)
  const servers = {
    imapServer: domain,
    imapPort: ports.imapTls,
    imapSecurity: 'ssl',
    smtpServer: domain,
    smtpPort: ports.smtpTls,
    smtpSecurity: 'ssl',
  }
  await rpc.addOrUpdateTransport(accountId, { ...login, ...servers })
}

const numbered = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix} ${index + 1}.`)
const only = (prefix, texts) => texts.filter((text) => text.startsWith(`${prefix} `))

test(`nothing is lost or doubled through ${FAULTS} faults (seed ${SEED})`, async ({ pair, relay }) => {
  test.setTimeout(120_000 + FAULTS * 15_000)
  const { app, bo, chatId, theirChatId } = await pair({
    prepare: (ana, ids) => Promise.all([ana, ids.bo].map((peer) => switchToTls(peer, relay))),
  })
  const driver = new BlindDriver(app)
  const random = seeded(SEED)
  const counts = { ana: 0, bo: 0 }
  const isOnDisk = (text) => {
    try {
      return readFileSync(join(app.dataDir, 'drafts.json'), 'utf8').includes(text)
    } catch {
      return false
    }
  }

  const faults = {
    core: async () => process.kill(await app.corePid(), 'SIGKILL'),
    renderer: async () => {
      const pid = await driver.rendererPid()
      process.kill(pid, 'SIGKILL')
      await expect.poll(() => driver.rendererPid(), { intervals: [50] }).not.toBe(pid)
    },
    app: () => app.kill(),
    relay: () => relay.stop(),
  }

  for (let round = 0; round < FAULTS; round++) {
    const kind = Object.keys(faults)[Math.floor(random() * 4)]
    await driver.reach('Bo')
    const text = `Ana ${++counts.ana}.`
    await driver.type(text)
    await expect.poll(() => isOnDisk(text), { intervals: [20] }).toBe(true)
    await bo.send(theirChatId, `Bo ${++counts.bo}.`)

    // The fault falls from just before Enter to well after it, most often within the first milliseconds.
    const [enterAt, faultAt] = [random() * 15, random() ** 3 * 600]
    const [left] = await Promise.all([
      sleep(enterAt)
        .then(() => driver.enter())
        .catch(() => null),
      sleep(faultAt).then(faults[kind]),
    ])

    if (kind === 'app') await app.start()
    if (kind === 'relay')
      await relay.resume().then(() => Promise.all([driver.nudge(), bo.rpc.maybeNetwork()]))
    await driver.reach('Bo')
    const draft = await driver.draft()
    // What the UI took as sent must not return. What was cut off may, and is then sent as a user would.
    expect(left === '' ? [''] : ['', text], `round ${round}, ${kind}`).toContain(draft)
    if (draft) expect(await driver.enter()).toBe('')
  }

  // After several lost connections, a core waits a minute before the next. A new start does not.
  await bo.goOffline().then(() => bo.goOnline())
  await faults.core()
  await driver.reach('Bo')
  const atBo = async () =>
    only(
      'Ana',
      (await bo.messages(theirChatId)).map(({ text }) => text),
    )
  await expect.poll(atBo, { timeout: 90_000 }).toEqual(numbered('Ana', counts.ana))
  await expect
    .poll(async () => only('Bo', await driver.texts()).slice(-5), { timeout: 90_000 })
    .toEqual(numbered('Bo', counts.bo).slice(-5))
  const shown = await driver.texts()

  await app.close()
  const ana = await Peer.start(relay, { name: 'Ana', accountsDir: join(app.dataDir, 'accounts') })
  const stored = (await ana.messages(chatId).finally(() => ana.close()))
    .filter(({ isInfo }) => !isInfo)
    .map(({ text }) => text)
  expect(only('Bo', stored)).toEqual(numbered('Bo', counts.bo))
  expect(only('Ana', stored)).toEqual(numbered('Ana', counts.ana))
  expect(shown).toEqual(stored.slice(-shown.length))
})
