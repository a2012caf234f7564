import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { coreBinaryPath } from '@estuary/core-host'
import { expect, expectAccessible, test } from '../support/index.ts'
import { callWindow, chooseFromMenu, watchContextMenu } from '../support/native.ts'

test('place and zoom are remembered, and the window stays on screen', async ({ launch }) => {
  const app = await launch()
  const width = () => app.page.evaluate(() => innerWidth)
  const bounds = { x: 40, y: 60, width: 880, height: 600 }
  await callWindow(app, 'setBounds', bounds)
  await expect.poll(width).toBe(880)
  await app.page.keyboard.press('Control+=')
  await expect.poll(width).toBe(800)
  await app.restart()
  expect(await callWindow(app, 'getBounds')).toEqual(bounds)
  await expect.poll(width).toBe(800)
  await chooseFromMenu(app, 'zoomReset')
  await expect.poll(width).toBe(880)

  await callWindow(app, 'setPosition', 5000, -3000)
  await expect.poll(async () => (await callWindow(app, 'getBounds')).x).toBe(5000)
  await app.restart()
  const screen = await app.electron.evaluate((electron) => electron.screen.getPrimaryDisplay().workArea)
  expect(await callWindow(app, 'getBounds')).toEqual({ ...bounds, x: screen.width - bounds.width, y: 0 })
})

test('menu, shortcut sheet, About, start at login, waking and spelling', async ({
  seed,
  launch,
  scratch,
}) => {
  const home = scratch()
  const dictionaries = join(home, '.local/share/hunspell')
  mkdirSync(dictionaries, { recursive: true })
  writeFileSync(join(dictionaries, 'en_US.aff'), 'SET ISO8859-1\nTRY eé\n', 'latin1')
  writeFileSync(join(dictionaries, 'en_US.dic'), '2\ncafé\nopen\n', 'latin1')
  // The real core, with a record of what it is asked.
  const [core, calls] = [join(home, 'core'), join(home, 'calls')]
  writeFileSync(core, `#!/bin/bash\nexec '${coreBinaryPath()}' < <(tee '${calls}')\n`, { mode: 0o755 })
  const env = { HOME: home, ESTUARY_RUNTIME: 'fallback', DELTA_CHAT_RPC_SERVER: core }
  const netLog = join(home, 'net-log.json')
  const app = await launch({ dataDir: await seed('Ana'), env, switches: [`--log-net-log=${netLog}`] })
  const { page } = app
  await app.openChat('Saved messages')

  await test.step('the shortcut sheet gives the focus back', async () => {
    await expect(app.composer).toBeFocused()
    await page.keyboard.press('Control+/')
    await expect(app.dialog.getByRole('definition').filter({ hasText: 'ShiftEnter' })).toBeVisible()
    await expectAccessible(page)
    await page.keyboard.press('Escape')
    await expect(app.composer).toBeFocused()
  })

  await test.step('About', async () => {
    const opened = await app.watchShell()
    await chooseFromMenu(app, 'about')
    const { deltachat_core_version: version } = await app.rpc.getSystemInfo()
    await expect(app.dialog).toContainText(`Chatmail core${version.slice(1)}`)
    await expect(app.dialog).toContainText('fallback runtime')
    await expectAccessible(page)
    await app.button('Open log folder').click()
    await expect.poll(opened).toEqual([join(app.dataDir, 'logs')])
    await page.keyboard.press('Escape')
  })

  await test.step('start at login', async () => {
    const entry = join(home, '.config/autostart/estuary.desktop')
    const autostart = page.getByRole('switch', { name: 'Start when I log in' })
    await app.openSettings('Notifications')
    await autostart.click()
    await expect(autostart).toBeChecked()
    execFileSync('desktop-file-validate', [entry])
    expect(readFileSync(entry, 'utf8')).toMatch(
      new RegExp(`^Exec=.*--data-dir=${app.dataDir}.*--minimized`, 'm'),
    )
    await autostart.click()
    await expect(autostart).not.toBeChecked()
    expect(existsSync(entry)).toBe(false)
    await page.keyboard.press('Escape')
  })

  await test.step('waking and a network that returns both reconnect', async () => {
    const reconnects = () => readFileSync(calls, 'utf8').split('"maybe_network"').length
    const before = reconnects()
    await app.electron.evaluate(({ powerMonitor }) => powerMonitor.emit('resume'))
    await expect.poll(reconnects).toBe(before + 1)
    await page.evaluate(() => dispatchEvent(new Event('online')))
    await expect.poll(reconnects).toBe(before + 2)
  })

  await test.step('a misspelt word is corrected or learned from the context menu', async () => {
    const menu = await watchContextMenu(app)
    const firstItemFor = (text: string, label: string) =>
      expect(async () => {
        await app.composer.clear()
        await app.composer.pressSequentially(text, { delay: 30 })
        await app.composer.click({ button: 'right', position: { x: 22, y: 18 }, delay: 300 })
        await expect.poll(async () => (await menu.labels())[0], { timeout: 2000 }).toBe(label)
      }).toPass()
    await firstItemFor('cafe open ', 'café')
    expect(await menu.labels()).toEqual(expect.arrayContaining(['Cut', 'Copy', 'Paste', 'Select all']))
    await menu.choose('café')
    await expect(app.composer).toHaveValue('café open ')

    await firstItemFor('chatmail ', 'No suggestions')
    await menu.choose('Add to dictionary')
    await firstItemFor('chatmail ', 'Undo')
  })

  await app.close()
  expect(readFileSync(netLog, 'utf8').match(/"url":"http[^"]*/g), 'what Chromium tried to fetch').toBeNull()
})
