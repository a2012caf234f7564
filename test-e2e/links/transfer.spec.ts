import { randomBytes } from 'node:crypto'
import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '../support/index.ts'
import { answer, dialog, expectUsable, paste, press, readCode, socksProxy } from './helpers.ts'

const SELF = 1
const noteToSelf = async (me, content) =>
  me.send(await me.rpc.createChatByContactId(me.accountId, SELF), content)

async function showCode(app) {
  await app.button('Add second device').click()
  await press(app.dialog, 'Show code')
  const code = app.dialog.getByRole('img', { name: 'QR code' })
  await expect(code).toHaveAttribute('aria-busy', 'false')
  return readCode(await code.screenshot())
}

test('a second app copies the profile, after a stale code and a cancel', async ({ launch, seed }) => {
  const first = await launch({ dataDir: await seed('Ana', (me) => noteToSelf(me, 'Remember the milk')) })
  await first.openSettings('Devices and backup')
  await expectUsable(first)
  const stale = await showCode(first)
  await expectUsable(first)
  await answer(first, 'Cancel')
  await expect.poll(() => first.rpc.getConnectivity(1)).toBe(4000)

  const second = await launch({ args: [stale] })
  await press(second.dialog, 'Copy profile')
  await expect(second.dialog).toContainText('no firewall or VPN')
  await expectUsable(second)
  await press(second.dialog, 'Cancel')
  await expect.poll(() => second.rpc.getAllAccountIds()).toEqual([])
  await answer(second, 'Cancel')

  await paste(second, await showCode(first))
  await answer(second, 'Copy profile')
  await expect(dialog(first, 'Add second device')).toBeHidden()
  await second.openChat('Saved messages')
  await expect(second.message('Remember the milk')).toBeVisible()
  await first.page.keyboard.press('Escape')
  await second.send('From the second device')
  await expect(first.chatRow('Saved messages')).toContainText('From the second device')
})

test('a transfer that breaks off says why and leaves nothing; a backup file is saved and restored', async ({
  launch,
  newPeer,
  scratch,
  relay,
}) => {
  const [phone, app] = await Promise.all([newPeer('Ana'), launch()])
  await noteToSelf(phone, 'Remember the milk')
  // Large enough to be stopped on its way.
  const ballast = join(await phone.rpc.getBlobDir(phone.accountId), 'ballast.bin')
  writeFileSync(ballast, randomBytes(64 * 2 ** 20))
  let lastOffer = Promise.resolve(null)
  const offer = async () => {
    await lastOffer
    lastOffer = phone.rpc.provideBackup(phone.accountId).catch(() => null)
    return phone.rpc.getBackupQr(phone.accountId)
  }

  await paste(app, await offer())
  const stopped = phone
    .waitForEvent('ImexProgress', ({ progress }) => progress > 1)
    .then(() => phone.rpc.stopOngoingProcess(phone.accountId))
  await press(app.dialog, 'Copy profile')
  await stopped
  await expect(app.dialog).toContainText('firewall or VPN')
  await answer(app, 'Close')
  await expect.poll(() => app.rpc.getAllAccountIds()).toEqual([])

  writeFileSync(ballast, '')
  const code = await offer()
  // As a device without a network shows it. Any other failure takes the core half a minute to admit.
  await paste(app, code.replace(/\[.*\]/, '[]'))
  await press(app.dialog, 'Copy profile')
  await expect(app.dialog.getByRole('alert')).toContainText('a firewall or VPN is in the way')
  await answer(app, 'Cancel')
  await paste(app, code)
  await answer(app, 'Copy profile')

  const folder = scratch()
  await app.answerFileDialogs(folder)
  await app.openSettings('Devices and backup')
  await app.button('Back up to a file').click()
  await expectUsable(app)
  await press(app.dialog, 'Choose folder')
  await press(dialog(app, 'Backup saved'), 'Done')
  const [backup] = readdirSync(folder)

  writeFileSync(join(folder, 'other.tar'), 'not a backup')
  await app.answerFileDialogs(join(folder, 'other.tar'))
  await app.button('Restore a backup').click()
  await press(dialog(app, 'Restore a backup'), 'Restore')
  await expect(app.dialog.getByRole('alert')).toContainText('not a backup')
  await answer(app, 'Cancel')
  expect(await app.rpc.getAllAccountIds()).toHaveLength(1)

  const fresh = await launch()
  using proxy = await socksProxy(relay.host)
  await paste(fresh, `socks5://127.0.0.1:${proxy.port}`)
  await answer(fresh, 'Use proxy')
  await fresh.answerFileDialogs(join(folder, backup))
  await fresh.button('Restore a backup').click()
  await answer(fresh, 'Restore')
  await fresh.openChat('Saved messages')
  await expect(fresh.message('Remember the milk')).toBeVisible()
  expect(proxy.connections(), 'the proxy that was set before the restore').toBeGreaterThan(0)
})
