import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Core, coreBinaryPath } from '@estuary/core-host'
import { BASE_SWITCHES, ELECTRON, ROOT } from './support/app.ts'
import { expect, expectAccessible, test } from './support/index.ts'

function script(folder, name, body) {
  writeFileSync(join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 })
  return join(folder, name)
}

/** Electron in a mount namespace of its own, after `mounting`. That needs no root. */
const withMounts = (folder, mounting) =>
  script(
    folder,
    'electron',
    `exec unshare --map-root-user --mount sh -c '${mounting} && exec "$0" "$@"' ${ELECTRON} "$@"`,
  )

test('a core that is killed or hangs while the user types is replaced, and the draft and the view survive', async ({
  pair,
  scratch,
}) => {
  // Every start begins with garbage, and waits while the gate file exists so that the banner can be seen.
  const gate = join(scratch(), 'gate')
  const core = script(
    scratch(),
    'core',
    `while [ -e ${gate} ]; do sleep 0.05; done; echo garbage; exec ${coreBinaryPath()}`,
  )
  const { app, bo, theirChatId } = await pair({ env: { DELTA_CHAT_RPC_SERVER: core } })
  await bo.send(theirChatId, 'Before')
  await app.message('Before').waitFor()
  await app.composer.pressSequentially('Still ')
  writeFileSync(gate, '')
  process.kill(await app.corePid(), 'SIGKILL')
  await expect(app.page.getByText('is restarting')).toBeVisible()
  await app.composer.pressSequentially('typing')
  await expect(app.message('Before')).toBeVisible()
  await bo.send(theirChatId, 'Meanwhile')
  rmSync(gate)
  await expect(app.message('Meanwhile')).toBeVisible()
  await expect(app.page.getByText('is restarting')).toBeHidden()

  process.kill(await app.corePid(), 'SIGSTOP')
  await app.composer.press('Enter')
  await bo.waitForMessage('Still typing')
  await expect(app.message('Still typing')).toHaveCount(1)
})

test('a core that dies after each start gives a screen with the cause, the log and an offline mode', async ({
  seed,
  launch,
  scratch,
}) => {
  const flag = script(scratch(), 'broken', '')
  const core = script(
    scratch(),
    'core',
    `if [ -e ${flag} ]; then echo 'out of cheese for me@example.org' >&2; exit 7; fi; exec ${coreBinaryPath()}`,
  )
  const app = await launch({ dataDir: await seed('Ana'), env: { DELTA_CHAT_RPC_SERVER: core } })
  await expect(app.page.getByRole('heading', { name: 'The messaging core keeps stopping' })).toBeVisible()
  await app.page.getByText('Details').click()
  await app.page.getByText('Log', { exact: true }).click()
  await expect(app.page.locator('pre')).toHaveText([
    /exit code 7\s+out of cheese/,
    /out of cheese for \[address\]/,
  ])
  await expectAccessible(app.page)

  rmSync(flag)
  await app.button('Start offline').click()
  await app.openChat('Saved messages')
  expect(await app.rpc.getConnectivity(1)).toBe(1000)
  await app.button('Go online').click()
  await expect.poll(() => app.rpc.getConnectivity(1)).toBe(4000)
})

test('a data folder that another core holds is named as the cause, and opens once it is free', async ({
  seed,
  launch,
}) => {
  const dataDir = await seed('Ana')
  const other = new Core({ accountsDir: join(dataDir, 'accounts') })
  other.start()
  await other.rpc.getAllAccountIds()
  const app = await launch({ dataDir })
  await expect(app.page.getByText('Another program is using the data folder')).toBeVisible()
  await other.stop()
  await app.button('Try again').click()
  await expect(app.chatRow('Saved messages')).toBeVisible()
})

test('after an overflow of the event queue the view is read anew', async ({ pair, scratch }) => {
  const folder = scratch()
  const core = script(
    folder,
    'core',
    `exec ${process.execPath} ${join(import.meta.dirname, 'support/flooding-core.ts')}`,
  )
  const { app, bo, accountId, contactId, theirChatId } = await pair({
    env: { DELTA_CHAT_RPC_SERVER: core, FLOOD_FLAG: join(folder, 'flag') },
  })
  writeFileSync(
    join(folder, 'next'),
    JSON.stringify({ method: 'change_contact_name', params: [accountId, contactId, 'Robert'] }),
  )
  renameSync(join(folder, 'next'), join(folder, 'flag'))
  await app.rpc.stopOngoingProcess(accountId)
  await expect(app.chatRow('Robert')).toBeVisible()
  await bo.send(theirChatId, 'After the flood')
  await expect(app.message('After the flood')).toBeVisible()
})

test('a corrupt settings file is kept aside, and the defaults are used', async ({ seed, launch }) => {
  const dataDir = await seed('Ana')
  writeFileSync(join(dataDir, 'settings.json'), '{"version": 1, "theme": "da')
  const app = await launch({ dataDir })
  await expect(app.page.getByRole('alert')).toContainText('settings.json is damaged')
  const aside = readdirSync(dataDir).find((name) => name.startsWith('settings.json.damaged'))
  expect(readFileSync(join(dataDir, aside), 'utf8')).toBe('{"version": 1, "theme": "da')
  await app.openSettings('Appearance')
  await expect(app.page.getByLabel('Theme')).toHaveValue('system')
})

test('on a full disk the cause is named, nothing is lost, and sending works once there is room', async ({
  seed,
  newPeer,
  launch,
  scratch,
}) => {
  const bo = await newPeer('Bo')
  const source = await seed('Ana', (ana) => ana.meet(bo))
  const dataDir = scratch()
  const app = await launch({
    dataDir,
    executable: withMounts(
      scratch(),
      `mount -t tmpfs -o size=24m tmpfs ${dataDir} && cp -r ${source}/. ${dataDir}`,
    ),
  })
  await app.openChat('Bo')
  const filler = `/proc/${app.electron.process().pid}/root${dataDir}/filler`
  const fill = () =>
    expect(() => writeFileSync(filler, Buffer.alloc(25 * 2 ** 20), { flag: 'a' })).toThrow('ENOSPC')
  // Chromium may still free a temporary file, so the disk is filled until a draft finds no room.
  await expect(async () => {
    fill()
    await app.composer.fill(`Do not lose me${'!'.repeat(Date.now() % 5)}`)
    await expect(app.page.getByRole('alert').first()).toContainText('The disk is full', { timeout: 2000 })
  }).toPass()
  fill()
  await app.send('Do not lose me')
  await expect(app.page.getByRole('alert').nth(1)).toContainText('The disk is full')
  await expect(app.composer).toHaveValue('Do not lose me')

  rmSync(filler)
  await app.composer.press('Enter')
  await bo.waitForMessage('Do not lose me')
  await expect(app.message('Do not lose me')).toHaveCount(1)
})

test('a read-only data folder is named as the cause', async ({ scratch }) => {
  const dataDir = scratch()
  const electron = withMounts(scratch(), `mount -t tmpfs -o ro tmpfs ${dataDir}`)
  const child = spawn(electron, [...BASE_SWITCHES, ROOT, '--data-dir', dataDir], {
    env: { ...process.env, HOME: scratch() },
  })
  let output = ''
  child.stderr.on('data', (chunk) => (output += chunk))
  try {
    await expect.poll(() => output).toContain('The folder is read-only')
  } finally {
    child.kill('SIGKILL')
    await once(child, 'exit')
  }
})
