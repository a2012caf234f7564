import { expect } from '@playwright/test'
import type { App } from './app.ts'

/** Works the window through main, since Playwright's page does not outlive its renderer process. */
export class BlindDriver {
  readonly #app: App

  constructor(app: App) {
    this.#app = app
  }

  /** Rejects if the page dies first, as its script would never return. */
  #run(code: string) {
    return this.#app.electron.evaluate(({ BrowserWindow }, source) => {
      const contents = BrowserWindow.getAllWindows()[0].webContents
      if (contents.isCrashed() || contents.isLoading()) throw new Error('The page is not there')
      return new Promise((resolve, reject) => {
        contents.once('render-process-gone', reject)
        contents
          .executeJavaScript(source)
          .then(resolve, reject)
          .finally(() => contents.off('render-process-gone', reject))
      })
    }, code)
  }

  /** Does what a user would until the chat can be written in. */
  async reach(chat: string): Promise<void> {
    const step = `(async () => {
      const click = (selector, text) => [...document.querySelectorAll(selector)].find((element) => element.textContent.startsWith(text))?.click()
      click('button', 'Try again')
      if (!document.querySelector('textarea')) click('[role=option]', ${JSON.stringify(chat)})
      const { ok } = await estuary.invoke('core.call', { method: 'get_all_account_ids', params: [] })
      return ok && document.querySelector('textarea') !== null
    })()`
    await expect.poll(() => this.#run(step).catch(() => false), { intervals: [50] }).toBe(true)
  }

  draft() {
    return this.#run(`document.querySelector('textarea').value`)
  }

  type(text: string) {
    return this.#run(
      `document.querySelector('textarea').select(); document.execCommand('insertText', false, ${JSON.stringify(text)})`,
    )
  }

  /** Presses Enter, and returns what the composer holds right afterwards. */
  enter() {
    return this.#run(`(async (field) => {
      field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, cancelable: true }))
      await null
      return field.value
    })(document.querySelector('textarea'))`)
  }

  /** Scrolls to the end, and returns the texts that are rendered. */
  texts() {
    return this.#run(
      `document.querySelector('[aria-label="Go to the newest message"]')?.click(); [...document.querySelectorAll('article .prose')].map((text) => text.textContent)`,
    )
  }

  /** As the app does when the network returns. It spares the test the core's back-off. */
  nudge() {
    return this.#run(`estuary.invoke('core.call', { method: 'maybe_network', params: [] })`)
  }

  rendererPid() {
    return this.#app.electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.getOSProcessId(),
    )
  }
}
