import { app as electron } from 'electron'
import type { MainWindow } from '../windows/main-window.ts'
import type { OpenApps } from './open-apps.ts'

/**
 * Decides what a `<webview>` is. Its `src` only says which open app it is for, and all else that the page
 * asked for is thrown away: hostile script in the main window could otherwise get Node through one.
 */
export function guardWebviews(window: MainWindow, apps: OpenApps): void {
  electron.on('web-contents-created', (_event, contents) => {
    apps.claim(contents)
    contents.on('will-attach-webview', (event, preferences, attributes) => {
      const app = apps.all.find(({ root }) => root === attributes['src'])
      const isAwaited = app && !app.window && !app.hasFailed
      if (!isAwaited || contents !== window.current?.webContents) return event.preventDefault()

      // An app has one page. The last can still be on its way out when the panel is drawn anew.
      const last = app.contents
      app.contents = undefined
      if (last && !last.isDestroyed()) last.close()

      for (const name of Object.keys(preferences)) Reflect.deleteProperty(preferences, name)
      Object.assign(preferences, apps.preferencesOf(app))
      for (const name of Object.keys(attributes)) if (name !== 'instanceId') delete attributes[name]
      attributes['src'] = app.url
    })
  })
}
