import { expect, test } from './support/index.ts'
import { watchContextMenu } from './support/native.ts'
import { appMessage, appPage, contentsOf, opened, panelMenu, panelOf, startApp } from './support/webxdc.ts'

const withApp = (pair, scratch) =>
  pair({
    prepare: (ana, { chatId }) =>
      ana.send(chatId, appMessage(scratch(), 'Notes', { 'index.html': appPage('<input>') })),
  })

test('a chat beneath an app is not being read, and a shortcut leads back to it', async ({
  pair,
  scratch,
}) => {
  const { app, bo, theirChatId, accountId, chatId } = await withApp(pair, scratch)
  const notes = await startApp(app, 'Notes')
  await app.resize(400, 600)
  await expect(app.composer).toBeHidden()
  const unread = () => app.rpc.getFreshMsgCnt(accountId, chatId)
  for (const text of ['One', 'Two']) {
    await bo.send(theirChatId, text)
    await app.page.locator('article', { hasText: text }).waitFor({ state: 'attached' })
  }
  expect(await unread()).toBe(2)

  const contents = await contentsOf(app, notes)
  await contents.evaluate((page) =>
    page.sendInputEvent({ type: 'keyDown', keyCode: 'J', modifiers: ['control'] }),
  )
  await expect(app.composer).toBeFocused()
  await expect.poll(unread).toBe(0)

  await app.button('Show Notes').click()
  await expect(app.composer).toBeHidden()
  await contents.evaluate((page) =>
    page.sendInputEvent({ type: 'keyDown', keyCode: 'K', modifiers: ['control'] }),
  )
  await app.dialog.getByRole('option', { name: /Saved messages/ }).click()
  await expect(app.composer).toBeVisible()
})

test('an app has the text menu, and keeps its page and its menu when the language changes', async ({
  pair,
  scratch,
}) => {
  const { app } = await withApp(pair, scratch)
  const notes = await startApp(app, 'Notes')
  const menu = await watchContextMenu(app)
  await notes.getByRole('textbox').fill('Half a thought')
  await notes.getByRole('textbox').click({ button: 'right' })
  await expect.poll(menu.labels).toContain('Paste')

  await app.invoke('app.changeSettings', { language: 'de' })
  await expect(app.button('App schließen')).toBeVisible()
  await app.invoke('app.changeSettings', { language: 'en' })
  await expect(panelOf(app).getByRole('button', { name: 'More' })).toBeVisible()
  await expect(notes.getByRole('textbox')).toHaveValue('Half a thought')

  await opened(app, () => panelMenu(app, 'Move to its own window'))
  const lastMenu = await app.electron.evaluateHandle(({ BrowserWindow }) => {
    const last = { labels: [] }
    const own = BrowserWindow.getAllWindows().find((one) => one.getTitle() === 'App: Notes')
    own.setMenu = ({ items }) => (last.labels = items[0].submenu.items.map(({ label }) => label))
    return last
  })
  await app.invoke('app.changeSettings', { language: 'de' })
  await expect.poll(() => lastMenu.evaluate(({ labels }) => labels)).toContain('App schließen')
})
