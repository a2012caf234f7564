import { once } from 'node:events'
import { test } from '../support/desktop-session.ts'
import { expect } from '../support/index.ts'
import { callWindow } from '../support/native.ts'

test('the tray counts unread messages and leads back to the window', async ({ pair, desktop }) => {
  await desktop.openTray()
  const { app, bo, theirChatId } = await pair({
    env: desktop.env,
    prepare: (ana) => ana.rpc.marknoticedAllChats(ana.accountId),
  })
  const isVisible = () => callWindow(app, 'isVisible')
  await app.restart(['--minimized'])
  await expect.poll(() => desktop.trayText()).toBe('Estuary')
  expect(await isVisible()).toBe(false)

  await bo.send(theirChatId, 'Are you there?')
  await expect.poll(() => desktop.trayText()).toBe('Estuary – 1 unread message')
  await desktop.clickTray()
  await expect.poll(isVisible).toBe(true)
  await app.openChat('Bo')
  await expect.poll(() => desktop.trayText()).toBe('Estuary')

  await test.step('closing hides the window, and another start shows it', async () => {
    await callWindow(app, 'close')
    await expect.poll(isVisible).toBe(false)
    await app.handOver()
    await expect.poll(isVisible).toBe(true)
  })

  await test.step('once the tray is gone, closing quits', async () => {
    await desktop.closeTray()
    await Promise.all([once(app.electron.process(), 'exit'), callWindow(app, 'close')])
  })

  await test.step('without a tray, --minimized leaves the window in the taskbar', async () => {
    await app.start(['--minimized'])
    await expect.poll(async () => (await isVisible()) || callWindow(app, 'isMinimized')).toBe(true)
  })
})
