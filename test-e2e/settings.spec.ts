import { once } from 'node:events'
import { createServer } from 'node:net'
import { expect, expectAccessible, test } from './support/index.ts'
import { addWorkProfile, png, upload } from './support/samples.ts'

test('name, picture and bio reach the other side, and options reach the core', async ({ pair }) => {
  const { app, bo, accountId, theirContactId } = await pair()
  const tab = (name) => app.page.getByRole('tab', { name }).click()
  const config = (key) => expect.poll(() => app.rpc.getConfig(accountId, key))
  await app.openSettings('Profile')
  await app.pickFiles(() => app.button('Change picture').click(), upload('text.png', 'no picture'))
  await expect(app.page.getByRole('alert')).toContainText('“text.png” is not an image')
  await expectAccessible(app.page)
  await app.button('Dismiss').click()
  await app.pickFiles(() => app.button('Change picture').click(), upload('me.png', png(64, 64)))
  await app.dialog.locator('img').waitFor()
  await app.dialog.getByLabel('Name').fill('Ana Lind')
  await app.dialog.getByLabel('Bio').fill('By the sea')

  await tab('Chats and media')
  await app.page.getByLabel('Quality of sent photos').selectOption('1')
  await config('media_quality').toBe('1')
  await app.page.getByLabel('Delete messages from this computer').selectOption('604800')
  await app.dialog.getByRole('button', { name: 'Delete' }).click()
  await config('delete_device_after').toBe('604800')
  await expectAccessible(app.page)
  await tab('Privacy')
  await app.page.getByRole('switch', { name: 'Read receipts' }).click()
  await config('mdns_enabled').toBe('0')
  await expectAccessible(app.page)
  await tab('Appearance')
  await app.page.getByLabel('Theme').selectOption('dark')
  await expect(app.page.locator('body')).toHaveCSS('background-color', 'rgb(23, 28, 33)')
  await app.page.keyboard.press('Escape')

  await app.send('New me')
  await bo.waitForMessage('New me')
  await expect
    .poll(() => bo.rpc.getContact(bo.accountId, theirContactId))
    .toMatchObject({ authName: 'Ana Lind', status: 'By the sea', profileImage: expect.any(String) })
  await app.restart()
  await expect(app.page.locator('body')).toHaveCSS('background-color', 'rgb(23, 28, 33)')
})

test('relays, quota and proxies', async ({ pair, relay }) => {
  const { app, address } = await pair({
    prepare: (ana) => ana.rpc.addTransportFromQr(ana.accountId, relay.loginLink()),
  })
  await app.openSettings('Connection')
  const relays = app.page.getByRole('list', { name: 'Relays' }).getByRole('listitem')
  await expect(relays).toHaveCount(2)
  await expect(app.page.getByRole('progressbar', { name: 'Storage used on the relay' }).first()).toBeVisible()
  await expectAccessible(app.page)
  await app.button('Use for sending').click()
  await app.button(`Remove ${address}`).click()
  await app.dialog.getByRole('button', { name: 'Remove', exact: true }).click()
  await expect(relays).toHaveCount(1)

  const proxy = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1')
  await once(proxy, 'listening')
  const host = `127.0.0.1:${proxy.address().port}`
  await app.page.getByLabel('Proxy link').fill('nonsense')
  await app.button('Add proxy').click()
  await expect(app.dialog).toContainText('not a proxy link')
  await app.page.getByLabel('Proxy link').fill(`socks5://me:hidden@${host}`)
  await Promise.all([once(proxy, 'connection'), app.button('Add proxy').click()])
  await expect(app.page.getByRole('switch', { name: 'Use a proxy' })).toBeChecked()
  await expect(app.dialog).not.toContainText('hidden')
  await app.button(`Remove ${host}`).click()
  await expect(app.page.getByRole('switch', { name: 'Use a proxy' })).toBeHidden()
  proxy.close()
})

test('profiles switch, are searched together, and are removed by name', async ({ pair, relay }) => {
  const { app, bo, theirChatId } = await pair({
    prepare: (ana) => addWorkProfile(ana, relay),
  })
  await app.page.getByRole('searchbox', { name: 'Search', exact: true }).fill('quarterly')
  await app.page.getByRole('option', { name: /Quarterly figures/ }).click()
  await expect(app.message('Quarterly figures')).toBeVisible()
  await app.menu(app.button(/^Ana/), 'Mark all as read')
  await app.button('Ana').waitFor()
  await bo.send(theirChatId, 'Meanwhile')
  await expect(app.button('Ana, 1 unread message')).toBeVisible()

  await app.page.keyboard.press('Control+k')
  await app.page.getByLabel('Search chats').fill('bo')
  await expect(app.dialog.getByRole('option')).toHaveCount(1)
  await app.page.keyboard.press('Enter')
  await expect(app.message('Meanwhile')).toBeVisible()
  await app.button(/^Work/).click()
  await expect(app.message('Quarterly figures')).toBeVisible()

  await app.menu(app.button(/^Work/), 'Remove profile')
  await expect(app.dialog).toContainText('Remove the profile “Work”?')
  await app.dialog.getByRole('button', { name: 'Remove profile' }).click()
  await expect(app.button(/^Work/)).toBeHidden()
  await expect(app.chatRow('Bo')).toBeVisible()
})
