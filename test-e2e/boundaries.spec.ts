import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { fileUrl } from '@estuary/shared/files'
import { BASE_SWITCHES, ELECTRON, ROOT } from './support/app.ts'
import { expect, test } from './support/index.ts'
import { png, writeSample } from './support/samples.ts'

test('the window reaches no unlisted method, no foreign file and no network', async ({ pair, scratch }) => {
  const { app, accountId, chatId } = await pair()
  const foreign = writeSample(scratch(), 'private.png', png(8, 8))
  const account = join(
    app.dataDir,
    'accounts',
    readdirSync(join(app.dataDir, 'accounts')).find((name) => name.includes('-')),
  )
  const link = join(account, 'dc.db-blobs', 'link.png')
  symlinkSync(foreign, link)

  await expect(app.rpc.exportSelfKeys(accountId, scratch(), null)).rejects.toThrow('may not call')
  await expect(app.invoke('core.call', { method: 7 })).rejects.toThrow('bad argument')
  await expect(app.invoke('app.openExternal', `file://${foreign}`)).rejects.toThrow('Only web links')
  for (const path of [
    foreign,
    link,
    join(account, 'dc.db'),
    `${app.dataDir}/attachments/x/../../settings.json`,
    `${app.dataDir}/attachments/../x`,
  ]) {
    await expect(app.rpc.sendSticker(accountId, chatId, path)).rejects.toThrow('may not use this path')
    await expect(app.rpc.setConfig(accountId, 'selfavatar', path)).rejects.toThrow('may not use this path')
    const draft = { text: '', quoteId: null, attachments: [{ path, name: 'x', size: 1, viewType: 'File' }] }
    await expect(app.invoke('drafts.save', { chat: { accountId, chatId }, draft })).rejects.toThrow(
      'may not use this path',
    )
  }

  const loads = (url) =>
    app.page.evaluate(
      (src) =>
        Object.assign(new Image(), { src })
          .decode()
          .then(
            () => true,
            () => false,
          ),
      url,
    )
  const blob = writeSample(join(account, 'dc.db-blobs'), 'own.png', png(8, 8))
  expect(await Promise.all([blob, foreign, link].map((path) => loads(fileUrl(path))))).toEqual([
    true,
    false,
    false,
  ])

  let requests = 0
  const server = createServer((_request, response) => response.end(String(++requests))).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const url = `http://127.0.0.1:${server.address().port}/`
  await expect(app.page.evaluate((to) => fetch(to, { mode: 'no-cors' }), url)).rejects.toThrow(
    'Failed to fetch',
  )
  await expect(app.electron.evaluate(({ net }, to) => net.fetch(to), url)).rejects.toThrow('ERR_')
  expect(await (await fetch(url)).text()).toBe('1')
  server.close()
  expect(await app.page.evaluate(() => [typeof require, typeof process, location.origin])).toEqual([
    'undefined',
    'undefined',
    'estuary://app',
  ])
})

test('the data folder is private and has one instance, and quitting leaves no core behind', async ({
  launch,
  scratch,
}) => {
  const app = await launch({ dataDir: join(scratch(), 'new', 'data') })
  expect(statSync(app.dataDir).mode & 0o777).toBe(0o700)
  const core = await app.corePid()
  expect(await app.handOver()).toBe(0)
  expect(await app.corePid()).toBe(core)
  await app.close()
  expect(() => process.kill(core, 0)).toThrow('ESRCH')

  await app.start()
  const orphan = await app.corePid()
  await app.kill()
  const state = () => {
    try {
      return readFileSync(`/proc/${orphan}/stat`, 'utf8').split(') ')[1][0]
    } catch {
      return 'Z'
    }
  }
  await expect.poll(state).toBe('Z')
})

test('--version and --help print and exit', () => {
  const run = (flag) =>
    execFileSync(ELECTRON, [...BASE_SWITCHES, ROOT, flag], { encoding: 'utf8', stdio: 'pipe' })
  expect(run('--version')).toMatch(/^Estuary \d+\.\d+\.\d+\n$/)
  expect(run('--help')).toContain('--data-dir')
})
