import { parseLink } from '@estuary/shared/links'
import { expect, test } from '../support/index.ts'
import { answer, dialog, expectUsable, paste, press } from './helpers.ts'

const progress = (app) => app.page.getByRole('region', { name: 'Join progress' })
const stepsDone = (app) =>
  progress(app)
    .getByRole('listitem')
    .filter({ has: app.page.getByRole('img') })

async function exchange(from, to, text) {
  await from.send(text)
  await expect(to.message(text)).toBeVisible()
  const [accountId] = await to.rpc.getAllAccountIds()
  const [messageId] = await to.rpc.searchMessages(accountId, text, null)
  expect(await to.rpc.getMessage(accountId, messageId)).toMatchObject({ text, showPadlock: true })
}

test('two apps join as contacts and as a group, and exchange encrypted text', async ({ launch, seed }) => {
  const [anaDir, boDir] = await Promise.all([
    seed('Ana', (me) => me.rpc.createGroupChat(me.accountId, 'Café & Co', false)),
    seed('Bo'),
  ])
  const ana = await launch({ dataDir: anaDir })
  await ana.button('My invite').first().click()
  const invite = await ana.dialog.getByLabel('Invite link').inputValue()
  await expectUsable(ana)

  const bo = await launch({ dataDir: boDir, args: [invite] })
  await expect(bo.dialog).toContainText(/Ana.*Your profile.*Bo/)
  await answer(bo, 'Join chat')
  await expect(ana.page.getByText('Bo joined with your invite')).toBeVisible()
  await ana.page.keyboard.press('Escape')
  await ana.openChat('Bo')
  await exchange(bo, ana, 'Hello Ana')
  await exchange(ana, bo, 'Hello Bo')

  await bo.page.getByTitle('Chat details').click()
  await expect(bo.page.getByText('Verified by you')).toBeVisible()
  await expect(bo.page.getByText(parseLink(invite).fingerprint.replace(/.{4}(?=.)/g, '$& '))).toBeVisible()
  await expectUsable(bo)

  await ana.openChat('Café & Co')
  await ana.page.getByTitle('Chat details').click()
  await ana.button('Invite link and QR code').click()
  const groupInvite = await dialog(ana, 'Invite to Café & Co').getByLabel('Invite link').inputValue()
  await ana.page.keyboard.press('Escape')
  await bo.handOver(groupInvite)
  await expect(bo.dialog).toContainText(/Café & Co.*Invited by Ana/)
  await expectUsable(bo)
  await answer(bo, 'Join group')
  await exchange(bo, ana, 'Hello group')
  await exchange(ana, bo, 'Welcome, Bo')

  await bo.openChat('Saved messages')
  await paste(bo, groupInvite)
  await answer(bo, 'Join group')
  await expect(bo.message('Welcome, Bo')).toBeVisible()
  await expect(progress(bo)).toBeHidden()
})

test('stalled joins say what is known, survive a restart, and finish', async ({
  launch,
  seed,
  newPeer,
  relay,
}) => {
  const [bo, dataDir] = await Promise.all([newPeer('Bo'), seed('Ana')])
  const group = (name) => bo.rpc.createGroupChat(bo.accountId, name, false).then((id) => bo.invite(id))
  const [withoutV3, unwanted] = [(await group('Hikers')).replace('&v=3', ''), await group('Unwanted')]
  const channel = await bo.invite(await bo.rpc.createBroadcast(bo.accountId, 'Tides'))
  await (await newPeer('Cy')).join(withoutV3)
  await bo.goOffline()
  const app = await launch({ dataDir })

  relay.refuseSubmissions(554, '5.7.1 Sending is suspended')
  await paste(app, unwanted)
  await answer(app, 'Join group')
  await expect(progress(app)).toContainText('Your relay refused the request: “5.7.1 Sending is suspended”')
  await expect(app.chatRow('Unwanted')).toContainText('Refused')
  await expect(stepsDone(app)).toHaveCount(0)
  await expectUsable(app)
  await press(progress(app), 'Cancel')
  await answer(app, 'Stop joining')
  await expect(app.chatRow('Unwanted')).toBeHidden()

  await relay.reset()
  await relay.stop()
  await paste(app, channel)
  await answer(app, 'Join channel')
  await expect(progress(app)).toContainText(/You are offline|cannot be reached/)
  await relay.resume()
  await press(progress(app), 'Try again')
  await expect(stepsDone(app)).toHaveText(['Request sent'])
  await paste(app, withoutV3)
  await answer(app, 'Join group')
  await expect(stepsDone(app)).toHaveText(['Request sent'])

  await app.restart()
  await expect(app.chatRow('Tides')).toContainText('Joining')
  await app.openChat('Hikers')
  await expect(progress(app)).toContainText(
    'Bo has not answered. They are offline, or have withdrawn the invite.',
  )
  await expect(stepsDone(app)).toHaveText(['Request sent'])
  await expectUsable(app)

  await bo.goOnline()
  await app.send('Made it')
  await bo.waitForMessage('Made it')
  await expect(app.chatRow('Tides')).toContainText('You joined the channel')
  await expect(app.page.getByText('Joining', { exact: true })).toHaveCount(0)

  await app.page.getByTitle('Chat details').click()
  await app.page.getByRole('option', { name: /Cy/ }).click()
  await expect(app.page.getByText('Encrypted, but not verified')).toBeVisible()
})

test('with two profiles the user picks one; own invites and bare fingerprints', async ({
  launch,
  seed,
  newPeer,
  relay,
}) => {
  const bo = await newPeer('Bo')
  let home, work
  const dataDir = await seed('Home', async ({ rpc, accountId }) => {
    ;[home, work] = [accountId, await rpc.addAccount()]
    await rpc.setConfig(work, 'displayname', 'Work')
    await rpc.addTransportFromQr(work, relay.loginLink())
    await rpc.createBroadcast(work, 'Notices')
    await rpc.selectAccount(home)
  })
  const invite = await bo.invite()
  const app = await launch({ dataDir, args: [invite] })
  await expect.poll(() => app.rpc.getConnectivity(work)).toBe(4000)
  await expect(app.dialog.getByRole('radio', { name: /Home/ })).toBeChecked()
  await app.dialog.getByRole('radio', { name: /Work/ }).check()
  await expectUsable(app)
  await answer(app, 'Join chat')
  await app.send('From work')
  expect((await bo.waitForMessage('From work')).sender.displayName).toBe('Work')
  // Even a look at the invite would have added a hidden contact, and the first one gets this id.
  await expect(app.rpc.getContact(home, 10)).rejects.toThrow()

  await paste(app, `OPENPGP4FPR:${parseLink(invite).fingerprint}`)
  await expect(app.dialog).toContainText('This is the key of Bo')
  await expectUsable(app)
  await answer(app, 'Open chat')
  await paste(app, `OPENPGP4FPR:${'AB'.repeat(20)}#a=${bo.address}`)
  await expect(app.dialog).toContainText('This is not the key that you have for Bo')
  await answer(app, 'Close')

  await app.openChat('Notices')
  await app.page.getByTitle('Chat details').click()
  await app.button('Invite link and QR code').click()
  await expect(app.dialog).toContainText('can join the channel')
  const link = app.dialog.getByLabel('Invite link')
  const own = await link.inputValue()
  await press(app.dialog, 'Withdraw')
  await answer(app, 'Withdraw')
  await expect(link).not.toHaveValue(own)
  await answer(app, 'Close')
  for (const [button, after] of [
    ['Revive invite', 'withdrawJoinBroadcast'],
    ['Withdraw invite', 'reviveJoinBroadcast'],
  ]) {
    await paste(app, own)
    await answer(app, button)
    expect((await app.rpc.checkQr(work, own)).kind).toBe(after)
  }
})
