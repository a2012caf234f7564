import { join } from 'node:path'
import { Peer } from '@estuary/relay'
import { test } from '../support/desktop-session.ts'
import { expect, expectAccessible } from '../support/index.ts'

test('notifications follow reading, muting and the settings', async ({ pair, desktop }) => {
  const { app, bo, accountId, chatId, theirChatId } = await pair({ env: desktop.env })
  await app.send('A question')
  const question = await bo.waitForMessage('A question')
  await app.page.keyboard.press('Escape')
  const shown = () => expect.poll(() => desktop.shown())

  await test.step('text stays text, a second message replaces the first, and reading clears it', async () => {
    await bo.send(theirChatId, '<b>Tea</b> & cake?')
    await shown().toEqual(['Bo: &lt;b&gt;Tea&lt;/b&gt; &amp; cake?'])
    await bo.send(theirChatId, 'At five')
    await shown().toEqual(['Bo: 2 new messages\nAt five'])
    await app.openChat('Bo')
    await shown().toEqual([])
    await app.page.keyboard.press('Escape')
  })

  await test.step('a message that its sender deletes does not stay on screen', async () => {
    const id = await bo.send(theirChatId, 'Wrong chat')
    await shown().toEqual(['Bo: Wrong chat'])
    await bo.rpc.deleteMessagesForAll(bo.accountId, [id])
    await shown().toEqual([])
  })

  await test.step('a reaction', async () => {
    await bo.rpc.sendReaction(bo.accountId, question.id, ['👍'])
    await shown().toEqual(['Bo: Bo reacted 👍 to “A question”'])
    desktop.click()
    await expect(app.message('A question')).toBeVisible()
    await shown().toEqual([])
    await app.page.keyboard.press('Escape')
  })

  await test.step('a muted chat lets only mentions and replies through', async () => {
    await app.rpc.setChatMuteDuration(accountId, chatId, { kind: 'Forever' })
    await bo.send(theirChatId, 'Chatter')
    await bo.send(theirChatId, 'Look, @Ana')
    await shown().toEqual(['Bo: Look, @Ana'])
    await bo.send(theirChatId, { text: 'An answer', quotedMessageId: question.id })
    await shown().toEqual(['Bo: 2 new messages\nAn answer'])
    await app.rpc.setChatMuteDuration(accountId, chatId, { kind: 'NotMuted' })
  })

  await test.step('hiding the content also takes down what is showing', async () => {
    await app.openSettings('Notifications')
    await expect(app.dialog.getByText('This desktop has no tray')).toBeVisible()
    await expectAccessible(app.page)
    await app.dialog.getByRole('switch', { name: 'Show names and text' }).click()
    await shown().toEqual([])
    await bo.send(theirChatId, 'A secret')
    await shown().toEqual(['Estuary: 1 new message'])
  })

  await app.close()
  await shown().toEqual([])
})

test('a click opens the message in another profile, and a muted profile is quiet', async ({
  relay,
  seed,
  newPeer,
  launch,
  desktop,
}) => {
  const bo = await newPeer('Bo')
  const ids = {}
  const dataDir = await seed('Ana', async (me) => {
    ids.ana = await me.meet(bo)
    await me.rpc.setConfig(me.accountId, 'is_muted', '1')
    const first = me.accountId
    const work = await me.rpc.addAccount()
    await me.rpc.setAccountsOrder([work, first])
    await me.rpc.selectAccount(first)
  })
  const work = await Peer.start(relay, { name: 'Work', accountsDir: join(dataDir, 'accounts') })
  ids.work = await work.meet(bo)
  await work.close()

  const app = await launch({ dataDir, env: desktop.env })
  await bo.send(ids.ana.theirChatId, 'For the muted one')
  await expect(app.chatRow('Bo')).toContainText('For the muted one')
  await bo.send(ids.work.theirChatId, 'The report is due')
  await expect.poll(() => desktop.shown()).toEqual(['Bo · Work: The report is due'])
  desktop.click()
  await expect(app.message('The report is due')).toBeVisible()
  await expect.poll(() => app.rpc.getSelectedAccountId()).toBe(work.accountId)
  expect(desktop.notifications).toHaveLength(1)
})

test('500 messages that wait at the start come as one notification', async ({
  relay,
  seed,
  launch,
  desktop,
}) => {
  const senders = ['a', 'b', 'c', 'd', 'e'].map((name) => `${name}@example.org`)
  let address = ''
  const dataDir = await seed('Ana', async ({ rpc, accountId, ...me }) => {
    address = me.address
    await rpc.setConfig(accountId, 'force_encryption', '0')
    for (const sender of senders)
      await rpc.createChatByContactId(accountId, await rpc.createContact(accountId, sender, null))
  })
  const mail = (index: number) =>
    [
      `From: ${senders[index % senders.length]}`,
      `To: ${address}`,
      `Message-ID: <${index}@example.org>`,
      `Date: ${new Date().toUTCString()}`,
      'Chat-Version: 1.0',
      '',
      `Number ${index}`,
      '',
    ].join('\r\n')
  for (let first = 0; first < 500; first += 10)
    await Promise.all(Array.from({ length: 10 }, (_, index) => relay.deliver(address, mail(first + index))))

  await launch({ dataDir, env: desktop.env })
  await expect
    .poll(() => desktop.shown(), { timeout: 120_000 })
    .toEqual(['Estuary: 500 new messages in 5 chats'])
  expect(desktop.notifications.length).toBeLessThan(50)
})
