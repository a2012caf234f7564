import { expect, expectAccessible, test } from './support/index.ts'
import { appMessage, closeApp, contentsOf, opened, panelMenu, panelOf, startApp } from './support/webxdc.ts'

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
    // Chromium reports no hang while a debugger is attached.
    await (await contentsOf(app, shaky)).evaluate((contents) => contents.emit('unresponsive'))
    await expect(panel.getByRole('alert')).toHaveText('Shaky is not responding.')
    await closeApp(app, shaky)
    shaky = await startApp(app, 'Shaky')
    const pid = await (await contentsOf(app, shaky)).evaluate((contents) => contents.getOSProcessId())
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
    await (
      await contentsOf(app, steady)
    ).evaluate((contents) =>
      contents.sendInputEvent({ type: 'keyDown', keyCode: 'W', modifiers: ['control'] }),
    )
    await expect(panel.locator('webview')).toHaveCount(1)
  })
})
