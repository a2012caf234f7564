import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { Peer } from '@estuary/relay'
import { expect, expectAccessible, test } from '../support/index.ts'

/** Names, times and contents. */
function fingerprint(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => {
    const entry = statSync(join(folder, name))
    const hash = createHash('sha256').update(entry.isFile() ? readFileSync(join(folder, name)) : '')
    return `${name} ${entry.mtimeMs} ${hash.digest('hex')}`
  })
}

test('profiles are copied from Delta Chat, which stays as it was and becomes a second device', async ({
  relay,
  newPeer,
  launch,
  scratch,
}) => {
  const home = scratch()
  const accountsDir = join(home, '.config/DeltaChat/accounts')
  const bo = await newPeer('Bo')
  let original = await Peer.start(relay, { name: 'Ana', accountsDir })
  try {
    const { theirChatId } = await original.meet(bo)
    await original.rpc.setConfig(original.accountId, 'bcc_self', '0')
    await bo.send(theirChatId, 'From the old days')
    await original.waitForMessage('From the old days')

    const app = await launch({ env: { HOME: home } })
    await expect(app.page.getByText('Delta Chat Desktop has 1 profile on this computer.')).toBeVisible()
    await app.button('Copy from Delta Chat').press('Enter')
    await expect(app.dialog).toContainText('two devices')
    await app.page.keyboard.press('Enter')
    await expect(app.dialog.getByRole('alert')).toContainText('Delta Chat is running')
    await expectAccessible(app.page)

    await original.close()
    const before = fingerprint(accountsDir)
    await app.page.keyboard.press('Enter')
    await app.openChat('Bo')
    await expect(app.message('From the old days')).toBeVisible()
    await app.send('From Estuary')
    await bo.waitForMessage('From Estuary')
    expect(fingerprint(accountsDir)).toEqual(before)
    expect(existsSync(join(app.dataDir, 'moving-in'))).toBe(false)

    original = await Peer.start(relay, { name: 'Ana', accountsDir })
    await expect
      .poll(() => original.rpc.searchMessages(original.accountId, 'From Estuary', null))
      .toHaveLength(1)
    await expect.poll(() => original.rpc.getConfig(original.accountId, 'bcc_self')).toBe('1')
  } finally {
    await original.close()
  }
})
