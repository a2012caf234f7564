import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../support/app.ts'
import { expect, expectAccessible, test } from '../support/index.ts'
import { callWindow } from '../support/native.ts'

const [de, fa] = ['de', 'fa'].map((language) =>
  JSON.parse(readFileSync(join(ROOT, `packages/shared/src/i18n/translations/${language}.json`), 'utf8')),
)

test('window, menu and core follow the system, then the setting, also after the core restarts', async ({
  relay,
  launch,
}) => {
  const app = await launch({ env: { LANGUAGE: 'fr_FR:de_AT' } })
  const { page } = app
  const row = (name: string) => page.getByRole('option').filter({ hasText: name })
  const firstMenu = () => app.electron.evaluate(({ Menu }) => Menu.getApplicationMenu()?.items[0].label)
  await expect(page.locator('html')).toHaveAttribute('lang', 'de-AT')
  await expect.poll(firstMenu).toBe('Datei')

  await app.button(de.desktop.language).click()
  await expect(app.dialog.getByLabel(de.desktop.language, { exact: true })).toHaveValue('system')

  const accountId = await app.rpc.addAccount()
  await app.rpc.addTransportFromQr(accountId, relay.loginLink())
  await page.reload()
  await row(de.stock.DEVICE_MESSAGES).click()
  await expect(app.message('Willkommen bei Estuary')).toBeVisible()
  await expect(page.getByText('Heute', { exact: true })).toBeVisible()

  await test.step('Persian, right to left', async () => {
    await page.keyboard.press('Control+,')
    await page.getByRole('tab', { name: de.settings.appearance }).click()
    await page.getByLabel(de.desktop.language, { exact: true }).selectOption('fa')
    await expect(page.getByLabel(fa.desktop.language, { exact: true })).toBeFocused()
    await expect(page.locator('html')).toHaveAttribute('dir', 'rtl')
    await expect.poll(firstMenu).toBe(fa.menu.file)
    await expectAccessible(page)
    await page.keyboard.press('Escape')
    await expect(row(fa.stock.DEVICE_MESSAGES)).toContainText(/[۰-۹]:[۰-۹]/)
    const [list, message] = await Promise.all(
      [row(fa.stock.SAVED_MESSAGES), app.message('Willkommen')].map((part) => part.boundingBox()),
    )
    expect(list.x).toBeGreaterThan(message.x)
  })

  await test.step('a new core is told the texts before its first answer', async () => {
    const pid = await app.corePid()
    process.kill(pid, 'SIGKILL')
    await expect.poll(() => app.corePid()).not.toBe(pid)
    expect((await app.rpc.getContact(accountId, 1)).name).toBe(fa.stock.SELF)
  })

  await test.step('at 200% the window keeps the room for its narrowest layout', async () => {
    await app.resize(360, 600)
    await app.invoke('app.changeSettings', { zoom: 2 })
    await expect.poll(async () => (await callWindow(app, 'getBounds')).width).toBe(720)
    await expect(app.button(fa.chat.backToList)).toBeInViewport({ ratio: 1 })
  })
})
