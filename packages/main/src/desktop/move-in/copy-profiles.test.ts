import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
  lstatSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { Core } from '@estuary/core-host'
import { expect, onTestFinished, test, vi } from 'vitest'
import { copyProfiles } from './copy-profiles.ts'
import { DATABASE_VERSION, warnOfNewerProfiles } from './database-version.ts'
import { profileFolders } from './installations.ts'

vi.setConfig({ testTimeout: 90_000 })

function startCore(accountsDir) {
  const core = new Core({ accountsDir })
  core.start()
  onTestFinished(() => core.stop())
  return core
}

/** Another app's folder with a profile for each name, and an empty app to copy them into. */
async function setUp(...names) {
  const root = mkdtempSync(join(tmpdir(), 'estuary-move-in-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  const source = join(root, 'source')
  const other = startCore(source)
  for (const name of names) {
    const id = await other.rpc.addAccount()
    if (name)
      await other.rpc.batchSetConfig(id, { configured_addr: `${name}@example.org`, displayname: name })
  }
  await other.stop()
  const { rpc } = startCore(join(root, 'accounts'))
  const job = {
    source,
    staging: join(root, 'staging'),
    rpc,
    signal: new AbortController().signal,
    report() {},
  }
  return { root, job, rpc, folders: await profileFolders(source) }
}

function makeNewer(folder) {
  const database = new DatabaseSync(join(folder, 'dc.db'))
  database.exec("UPDATE config SET value = value + 1 WHERE keyname = 'dbversion'")
  database.close()
}

test('the known database version is the one that the shipped core writes', async () => {
  const { rpc } = await setUp()
  expect(Number((await rpc.getInfo(await rpc.addAccount())).database_version)).toBe(DATABASE_VERSION)
})

test('sound profiles are copied whole, and each other one is named with its cause', async () => {
  const { root, job, rpc, folders } = await setUp('ana', 'newer', 'damaged', '')
  writeFileSync(join(root, 'elsewhere'), 'a sticker')
  mkdirSync(join(folders[0], 'stickers'))
  symlinkSync(join(root, 'elsewhere'), join(folders[0], 'stickers/one.png'))
  makeNewer(folders[1])
  rmSync(join(folders[2], 'dc.db-wal'), { force: true })
  writeFileSync(join(folders[2], 'dc.db'), 'not a database'.repeat(1000))

  const { copied, skipped } = await copyProfiles(job)
  expect(copied).toBe(1)
  expect(skipped.map(({ message }) => message)).toEqual([
    expect.stringContaining('The profile newer comes from a newer version'),
    expect.stringContaining(`${folders[2]} cannot be opened`),
  ])
  const accounts = await rpc.getAllAccounts()
  expect(accounts).toMatchObject([{ displayName: 'ana' }])
  expect(await rpc.getConfig(accounts[0].id, 'bcc_self')).toBe('1')
  const sticker = join(dirname(await rpc.getBlobDir(accounts[0].id)), 'stickers/one.png')
  expect([lstatSync(sticker).isFile(), readFileSync(sticker, 'utf8')]).toEqual([true, 'a sticker'])
})

test('a profile without a name also has news for the original', async () => {
  const { job, rpc, folders } = await setUp('ana')
  const original = new DatabaseSync(join(folders[0], 'dc.db'))
  original.exec("DELETE FROM config WHERE keyname = 'displayname'; DELETE FROM multi_device_sync")
  original.close()
  await copyProfiles(job)
  const [accountId] = await rpc.getAllAccountIds()
  const copy = new DatabaseSync(join(dirname(await rpc.getBlobDir(accountId)), 'dc.db'), { readOnly: true })
  onTestFinished(() => copy.close())
  expect(copy.prepare('SELECT item FROM multi_device_sync').all()).toHaveLength(1)
})

test('a cancel leaves nothing behind', async () => {
  const { job, rpc } = await setUp('ana')
  const abort = new AbortController()
  await expect(copyProfiles({ ...job, signal: abort.signal, report: () => abort.abort() })).rejects.toThrow(
    'aborted',
  )
  expect(await rpc.getAllAccountIds()).toEqual([])
  expect(existsSync(job.staging)).toBe(false)
})

test('a newer database is refused as a copy, and warned of when its folder is opened directly', async () => {
  const { job, folders } = await setUp('ana')
  makeNewer(folders[0])
  await expect(copyProfiles(job)).rejects.toThrow('Update Estuary')
  const warn = vi.fn()
  await warnOfNewerProfiles(startCore(job.source).rpc, warn)
  expect(warn.mock.calls.map(([error]) => error.message)).toEqual([
    expect.stringContaining('ana comes from a newer version'),
  ])
})
