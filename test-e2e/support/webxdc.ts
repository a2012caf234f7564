import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, type Locator, type Page } from '@playwright/test'
import { strToU8, zipSync } from 'fflate'
import type { App } from './app.ts'

type Files = Record<string, string | Uint8Array>

export function zip(files: Files): Buffer {
  const entries = Object.entries(files).map(([name, data]) => [
    name,
    typeof data === 'string' ? strToU8(data) : data,
  ])
  return Buffer.from(zipSync(Object.fromEntries(entries), { level: 1 }))
}

export const appPage = (body = ''): string =>
  `<!doctype html><script src="webxdc.js"></script><button id="act">Act</button>${body}`

/** Writes an app into a folder, and returns the message that sends it. */
export function appMessage(folder: string, name: string, files: Files = {}) {
  const file = join(folder, `${name}.xdc`)
  writeFileSync(file, zip({ 'manifest.toml': `name = "${name}"`, 'index.html': appPage(), ...files }))
  return { file, viewtype: 'Webxdc' as const }
}

/** The page of the app that `trigger` opens, in the panel or in a window. */
export async function opened(app: App, trigger: () => Promise<unknown>): Promise<Page> {
  const [page] = await Promise.all([
    app.electron.context().waitForEvent('page', { timeout: 45_000 }),
    trigger(),
  ])
  page.setDefaultTimeout(45_000)
  await page.waitForURL(/^webxdc:/)
  return page
}

export const startApp = (app: App, name: string): Promise<Page> =>
  opened(app, () => app.button(`Start ${name}`).last().click())

/** Main's side of an app's page. */
export const contentsOf = (app: App, page: Page) =>
  app.electron.evaluateHandle(
    ({ webContents }, url) => webContents.getAllWebContents().find((one) => one.getURL() === url),
    page.url(),
  )

export const panelOf = (app: App): Locator => app.page.getByRole('complementary', { name: 'Apps' })

export async function closeApp(app: App, page: Page): Promise<void> {
  await app.button('Close app').click()
  await expect.poll(() => page.isClosed()).toBe(true)
}

/** Picks an item of the menu behind a button. */
async function pickFrom(app: App, button: Locator, item: string): Promise<void> {
  await button.click()
  await app.page.getByRole('menuitem', { name: item, exact: true }).click()
}

export const attach = (app: App, item: string) => pickFrom(app, app.button('Attach'), item)
export const panelMenu = (app: App, item: string) =>
  pickFrom(app, panelOf(app).getByRole('button', { name: 'More' }), item)

/** Calls a function in the app's page after a real click, as an app's own handler would. */
export async function afterClick(page: Page, script: string): Promise<unknown> {
  await page.locator('#act').click()
  return page.evaluate(script)
}
