import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from './support/index.ts'
import { callWindow } from './support/native.ts'
import { appMessage, attach, opened, panelOf, startApp } from './support/webxdc.ts'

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
  await Promise.all([app.electron.waitForEvent('close'), callWindow(app, 'close')])
  await app.start()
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
