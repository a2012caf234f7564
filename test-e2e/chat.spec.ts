import { expect, expectAccessible, test } from './support/index.ts'
import { MARKUP, startGroup } from './support/samples.ts'

test('text goes both ways encrypted, with delivery and read states, and survives a restart', async ({
  pair,
  relay,
}) => {
  const { app, bo, theirChatId } = await pair()
  await relay.stop()
  await app.send('Hello Bo')
  await expect(app.message('Hello Bo').getByRole('img', { name: 'Sending' })).toBeVisible()
  await app.page.getByRole('button', { name: /Not connected|Connecting/ }).click()
  await relay.resume()
  await app.button('Reconnect now').click()
  await bo.rpc.maybeNetwork()
  await app.page.keyboard.press('Escape')
  await expect(app.message('Hello Bo').getByRole('img', { name: 'Sent', exact: true })).toBeVisible()

  const received = await bo.waitForMessage('Hello Bo')
  expect(received.showPadlock).toBe(true)
  await bo.rpc.markseenMsgs(bo.accountId, [received.id])
  await expect(app.message('Hello Bo').getByRole('img', { name: 'Read' })).toBeVisible()
  const reply = await bo.send(theirChatId, 'Hello Ana')
  await bo.waitForEvent('MsgRead', ({ msgId }) => msgId === reply)
  await expect(app.page.getByRole('heading', { name: 'Today' })).toHaveCount(1)
  await expect(app.page.locator('[aria-live=polite]').first()).toHaveText('Bo: Hello Ana')
  await expectAccessible(app.page)

  await app.composer.fill('Half a thought')
  await app.restart()
  await expect(app.chatRow('Bo')).toContainText('Draft: Half a thought')
  await expectAccessible(app.page)
  await app.openChat('Bo')
  await expect(app.message('Hello')).toHaveText([/Hello Bo/, /Hello Ana/])
  await expect(app.composer).toHaveValue('Half a thought')
})

test('a megabyte of emoji and CJK text crosses the core pipe unharmed', async ({ pair }) => {
  const { app, accountId, chatId } = await pair()
  const text = '🌊河口👩‍👩‍👧한'.repeat(34_000)
  expect(Buffer.byteLength(text)).toBeGreaterThan(2 ** 20)
  await app.rpc.setConfig(accountId, 'ui.sample', text)
  expect((await app.rpc.getConfig(accountId, 'ui.sample')) === text).toBe(true)

  await app.rpc.miscSendTextMessage(accountId, chatId, text)
  await app.menu(app.message('河口'), 'Copy text')
  await expect
    .poll(async () => (await app.electron.evaluate(({ clipboard }) => clipboard.readText())) === text)
    .toBe(true)
})

test('a request can be accepted or blocked, and unread messages are marked', async ({ pair, newPeer }) => {
  const [cy, di] = await Promise.all([newPeer('Cy'), newPeer('Di')])
  const { app, bo, theirChatId, accountId } = await pair()
  const card = await app.rpc.makeVcard(accountId, [1])
  for (const stranger of [cy, di]) {
    const [contactId] = await stranger.rpc.importVcardContents(stranger.accountId, card)
    await stranger.send(
      await stranger.rpc.createChatByContactId(stranger.accountId, contactId),
      `This is ${stranger.name}`,
    )
  }
  await expect(app.chatRow('Cy')).toContainText('Request')
  await app.openChat('Cy')
  await expect(app.composer).toBeHidden()
  await expectAccessible(app.page)
  await app.button('Accept').click()
  await app.send('Welcome, Cy')
  await cy.waitForMessage('Welcome, Cy')

  await app.openChat('Di')
  await app.button('Block').click()
  await app.dialog.getByRole('button', { name: 'Block' }).click()
  await expect(app.chatRow('Di')).toBeHidden()
  await app.openSettings('Privacy')
  await app.button('Unblock').click()
  await expect(app.dialog).toContainText('You have not blocked anyone')
  await app.page.keyboard.press('Escape')

  await app.openChat('Device messages')
  for (let count = 1; count <= 40; count++) await bo.send(theirChatId, `News ${count}.`)
  await expect(app.chatRow('Bo')).toContainText('40 unread messages')
  await expect(app.button(/^Ana, 40 unread/)).toBeVisible()
  await app.openChat('Bo')
  await expect(app.page.getByRole('heading', { name: 'New messages' })).toBeInViewport()
  await expect(app.message('News 1.')).toBeInViewport()
  await app.button('Go to the newest message').click()
  await expect(app.message('News 40.')).toBeInViewport()
  await expect(app.button('Ana')).toBeVisible()
})

test('markup stays text in names, messages, quotes, search and details', async ({ pair }) => {
  const { app, bo, theirContactId } = await pair()
  await bo.rpc.batchSetConfig(bo.accountId, { displayname: `Bo ${MARKUP}`, selfstatus: MARKUP })
  const group = await startGroup(bo, MARKUP, [theirContactId], `Look ${MARKUP}`)
  await bo.rpc.setChatDescription(bo.accountId, group, `About ${MARKUP}`)
  const expectText = async (locator, text) => {
    await expect(locator).toContainText(text)
    await expect(app.page.locator('#injected, img[src=x]')).toHaveCount(0)
  }

  await app.chatRow(MARKUP).click()
  await expectText(app.message('Look'), `Look ${MARKUP}`)
  await app.menu(app.message('Look'), 'Reply')
  await app.send('Quoting')
  await expectText(app.message('Quoting'), MARKUP)
  await app.page.keyboard.press('Control+i')
  await expectText(app.page.getByRole('complementary'), `About ${MARKUP}`)
  await app.page.getByRole('searchbox', { name: 'Search', exact: true }).fill('Look <img')
  await expectText(app.page.getByRole('listbox', { name: 'Search results' }), 'Look <img src=x')
  expect(await app.page.title()).not.toContain('hacked')
})

test('a newcomer with only a keyboard can open a chat, write, reply and come back, in a narrow window', async ({
  pair,
}) => {
  const { app, bo, theirChatId } = await pair()
  const { keyboard } = app.page
  await app.resize(360, 600)
  await expect(app.chatRow('Bo')).toBeHidden()
  await keyboard.press('Escape')
  await bo.send(theirChatId, 'Are you there?')
  await expect(app.page.getByRole('option').first()).toContainText('Are you there?')
  await app.page.getByRole('listbox', { name: 'Chats' }).focus()
  await keyboard.press('Home')
  await keyboard.press('Enter')
  await expect(app.composer).toBeFocused()
  await keyboard.press('Shift+Tab')
  await keyboard.press('Shift+Tab')
  await expect(app.message('Are you there?')).toBeFocused()
  await keyboard.press('Enter')
  await expectAccessible(app.page)
  for (let step = 0; step < 7; step++) await keyboard.press('ArrowDown')
  await keyboard.press('Enter')
  await keyboard.type('Yes')
  await keyboard.press('Enter')
  expect((await bo.waitForMessage('Yes')).quote?.text).toBe('Are you there?')
  await expect(app.button('Record voice')).toBeInViewport({ ratio: 1 })

  await keyboard.press('Control+n')
  await expect(app.dialog).toBeVisible()
  await keyboard.press('Escape')
  await expect(app.composer).toBeFocused()
})
