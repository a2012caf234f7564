import { expect } from '@playwright/test'
import type { App } from './app.ts'

/** Calls a method of the main window. */
export function callWindow(app: App, method: string, ...args: unknown[]) {
  return app.electron.evaluate(
    ({ BrowserWindow }, call) => BrowserWindow.getAllWindows()[0][call.method](...call.args),
    { method, args },
  )
}

/** Chooses an item of the native menu, which appears shortly after the first screen. */
export async function chooseFromMenu(app: App, id: string): Promise<void> {
  await expect.poll(() => app.electron.evaluate(({ Menu }) => Menu.getApplicationMenu() !== null)).toBe(true)
  await app.electron.evaluate(({ Menu }, item) => Menu.getApplicationMenu().getMenuItemById(item).click(), id)
}

/** Native menus cannot be driven, so from now on context menus are recorded instead of shown. */
export async function watchContextMenu(app: App) {
  const last = await app.electron.evaluateHandle(({ Menu }) => {
    const record = { items: [] }
    Menu.prototype.popup = function () {
      record.items = this.items
    }
    return record
  })
  return {
    labels: () => last.evaluate(({ items }) => items.map(({ label }) => label).filter(Boolean)),
    choose: (label: string) =>
      last.evaluate(
        (record, wanted) =>
          record.items
            .splice(0)
            .find((item) => item.label === wanted)
            .click(),
        label,
      ),
  }
}
