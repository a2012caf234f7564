import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, expectAccessible, test } from './support/index.ts'
import { appMessage, attach, closeApp, opened, panelMenu, panelOf, startApp } from './support/webxdc.ts'

test('two instances converge on a poll, also over votes cast while it was closed', async ({
  seed,
  launch,
}) => {
  let boDir = ''
  const anaDir = await seed('Ana', async (ana) => (boDir = await seed('Bo', (bo) => ana.meet(bo))))
  const [ana, bo] = await Promise.all([launch({ dataDir: anaDir }), launch({ dataDir: boDir })])
  await Promise.all([ana.openChat('Bo'), bo.openChat('Ana')])
  const option = (page, name) => page.getByRole('listitem').filter({ hasText: name })
  const vote = (page, name) => option(page, name).getByRole('button').click()
  const results = (page) => page.getByRole('listitem')

  // It is filled in while it is a draft, and goes on running when it is sent.
  const anaPoll = await opened(ana, () => attach(ana, 'Poll'))
  await anaPoll.getByLabel('Question').fill('Where do we meet?')
  await anaPoll.getByLabel('Option 1').fill('Harbour')
  await anaPoll.getByLabel('Option 2').fill('Dunes')
  await expectAccessible(anaPoll)
  await anaPoll.getByRole('button', { name: 'Create poll' }).click()
  await expect(results(anaPoll)).toHaveText([/Harbour/, /Dunes/])
  await ana.button('Go to draft').click()
  await ana.page.keyboard.press('Enter')
  await expect(ana.button('Go to draft')).toBeHidden()

  const card = bo.message('Where do we meet?').first()
  await expect(card).toContainText('No votes yet')
  await expect(card.locator('img[src^="data:image/png"]')).toHaveJSProperty('naturalWidth', 192)
  let boPoll = await startApp(bo, 'Poll')
  await vote(boPoll, 'Dunes')
  await expect(option(anaPoll, 'Dunes')).toHaveText(/100%\s+Bo/)

  await closeApp(bo, boPoll)
  await vote(anaPoll, 'Dunes')
  await expect(option(anaPoll, 'Dunes')).toContainText('Ana, Bo')
  await vote(anaPoll, 'Harbour')
  await expect(card).toContainText('2 votes')
  boPoll = await opened(bo, () => bo.button(/Ana voted on/).click())
  for (const page of [anaPoll, boPoll])
    await expect(results(page)).toHaveText([/Harbour\s+50%\s+Ana/, /Dunes\s+50%\s+Bo/])
  await expectAccessible(boPoll)
  await expectAccessible(bo.page)

  // The checklist, beside the poll that is still open.
  const anaList = await opened(ana, () => attach(ana, 'Checklist'))
  await anaList.getByLabel('New item').fill('<b>Boots</b>')
  await anaList.getByRole('button', { name: 'Add' }).click()
  await expect(anaList.getByRole('status')).toHaveText('0 of 1 done')
  await ana.composer.press('Enter')
  const boList = await startApp(bo, 'Checklist')
  await boList.getByRole('checkbox', { name: '<b>Boots</b>' }).click()
  await expect(anaList.getByRole('checkbox')).toBeChecked()
  await expect(ana.message('Checklist').first()).toContainText('1 of 1 done')
  await expectAccessible(anaList)
})

test('apps of several profiles share the panel, move to a window, and fail alone', async ({
  pair,
  scratch,
  relay,
}) => {
  const { app } = await pair({
    async prepare(ana, { chatId }) {
      for (const name of ['Steady', 'Shaky']) await ana.send(chatId, appMessage(scratch(), name))
      const second = await ana.rpc.addAccount()
      await ana.rpc.setConfig(second, 'displayname', 'Work')
      await ana.rpc.addTransportFromQr(second, relay.loginLink())
      const saved = await ana.rpc.createChatByContactId(second, 1)
      await ana.rpc.miscSendMsg(second, saved, null, appMessage(scratch(), 'Notes').file, null, null, null)
      await ana.rpc.selectAccount(ana.accountId)
    },
  })
  const panel = panelOf(app)
  const steady = await startApp(app, 'Steady')
  await expect.poll(() => steady.evaluate('innerHeight')).toBeGreaterThan(500)
  await steady.evaluate('window.mark = 1')
  let shaky = await startApp(app, 'Shaky')

  await test.step('a hung app closes, and a crashed one restarts', async () => {
    await shaky.evaluate(`addEventListener('beforeunload', (event) => event.preventDefault())`)
    await shaky.evaluate('setTimeout(() => { for (;;); })')
    await closeApp(app, shaky)
    shaky = await startApp(app, 'Shaky')
    const pid = await app.electron.evaluate(
      ({ webContents }, url) =>
        webContents
          .getAllWebContents()
          .find((one) => one.getURL() === url)
          .getOSProcessId(),
      shaky.url(),
    )
    process.kill(pid, 'SIGKILL')
    await expect(panel.getByRole('alert')).toContainText('Shaky has crashed.')
    await expectAccessible(app.page)
    shaky = await opened(app, () => app.button('Restart app').click())
  })

  await test.step('a window of its own keeps the address and the title', async () => {
    // A native menu cannot be clicked from here, so it is caught as it is set.
    const menus = await app.electron.evaluateHandle(({ BrowserWindow }) => {
      const caught = []
      BrowserWindow.prototype.setMenu = (menu) => menu?.items[0].label === 'App' && caught.push(menu)
      return caught
    })
    await shaky.evaluate(`location.hash = 'far'`)
    shaky = await opened(app, () => panelMenu(app, 'Move to its own window'))
    expect(shaky.url()).toMatch(/#far$/)
    await shaky.evaluate(`document.title = 'Estuary'`)
    const titles = () =>
      app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().map((one) => one.getTitle()))
    expect(await titles()).toContain('App: Shaky')
    shaky = await opened(app, () => menus.evaluate(([menu]) => void menu.items[0].submenu.items[0].click()))
    await expect(panel.locator('webview')).toHaveCount(2)
    shaky = await opened(app, () => panelMenu(app, 'Move to its own window'))
    await shaky.evaluate('setTimeout(() => { for (;;); })')
    await app.electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()
        .find((one) => one.getTitle() === 'App: Shaky')
        .close(),
    )
    await expect.poll(titles).toHaveLength(1)
  })

  await test.step('another profile', async () => {
    await app.page.getByRole('button', { name: /^Work/ }).click()
    await app.openChat('Saved messages')
    const notes = await startApp(app, 'Notes')
    expect(await notes.evaluate('webxdc.selfName')).toBe('Work')
    await app.button('Show Steady').click()
    await expect(panel).toContainText('Bo · Ana')
    expect(await steady.evaluate('window.mark')).toBe(1)
  })

  await test.step('resizing, and a narrow window', async () => {
    const separator = panel.getByRole('separator')
    const width = async () => Math.round((await panel.boundingBox()).width)
    const box = await separator.boundingBox()
    await separator.hover()
    await app.page.mouse.down()
    await app.page.mouse.move(await app.page.evaluate('innerWidth - 330'), box.y + 200, { steps: 3 })
    await app.page.mouse.up()
    await expect.poll(width).toBe(330)
    await separator.press('ArrowLeft')
    await expect.poll(width).toBe(354)
    await app.resize(360, 600)
    await expect.poll(width).toBe(360)
    await app.button('Hide the app panel').click()
    await expect(app.composer).toBeFocused()
    await expectAccessible(app.page)
    await app.button('Show Steady').click()
    await steady.locator('#act').click()
    expect(await steady.evaluate('window.mark')).toBe(1)
  })

  await test.step('the keyboard closes an app that swallows every key', async () => {
    await steady.evaluate(`addEventListener('keydown', (event) => event.preventDefault(), true)`)
    await app.electron.evaluate(({ webContents }, url) => {
      const contents = webContents.getAllWebContents().find((one) => one.getURL() === url)
      contents.sendInputEvent({ type: 'keyDown', keyCode: 'W', modifiers: ['control'] })
    }, steady.url())
    await expect(panel.locator('webview')).toHaveCount(1)
  })
})

test('storage survives a restart, and goes with its message, draft, chat or profile', async ({
  pair,
  scratch,
}) => {
  const ids = {}
  const { app, accountId, chatId } = await pair({
    async prepare(ana, { chatId: withBo }) {
      ids.first = await ana.send(withBo, appMessage(scratch(), 'First'))
      await ana.send(withBo, appMessage(scratch(), 'Second'))
      await ana.send(await ana.rpc.createChatByContactId(ana.accountId, 1), appMessage(scratch(), 'Third'))
    },
  })
  const stored = () => readdirSync(join(app.dataDir, 'chromium/Partitions'))
  const DATABASE = `new Promise((done) => indexedDB.open('notes', 7).onsuccess = done).then(() => {})`

  let first = await startApp(app, 'First')
  await first.evaluate(DATABASE)
  // Apps save when they are hidden, which is the last that they hear.
  await first.evaluate(`document.onvisibilitychange = () => {
    localStorage.note = 'kept'
    webxdc.sendUpdate({ payload: 'last words' })
  }`)
  await app.restart()
  await app.openChat('Bo')
  first = await startApp(app, 'First')
  expect(await first.evaluate('localStorage.note')).toBe('kept')
  expect(await first.evaluate('indexedDB.databases()')).toEqual([{ name: 'notes', version: 7 }])
  expect(await first.evaluate('webxdc.getAllUpdates()')).toMatchObject([{ payload: 'last words' }])

  async function expectGone(page, remove) {
    await page.evaluate(DATABASE)
    expect(stored()).toHaveLength(1)
    await remove()
    await expect(panelOf(app)).toBeHidden()
    await expect.poll(() => page.isClosed()).toBe(true)
    await expect.poll(stored).toEqual([])
  }
  await expectGone(first, () => app.rpc.deleteMessages(accountId, [ids.first]))
  await expectGone(await opened(app, () => attach(app, 'Poll')), () => app.button('Remove poll.xdc').click())
  await expectGone(await startApp(app, 'Second'), () => app.rpc.deleteChat(accountId, chatId))
  await app.openChat('Saved messages')
  await expectGone(await startApp(app, 'Third'), () => app.rpc.removeAccount(accountId))
})
