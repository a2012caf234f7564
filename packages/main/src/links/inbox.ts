import { parseLink } from '@estuary/shared/links'
import { app } from 'electron'
import type { Services } from '../app/services.ts'

/** An app's file is opened by the webxdc part. A link can end in `.xdc` too. */
const isAppFile = (input: string) => /\.xdc$/i.test(input) && parseLink(input).kind === 'text'

/** Holds the links that the system hands over until the page takes them, so one that starts the app is not lost. */
export function setUpInbox({ ipc, invoked }: Services): void {
  const waiting: string[] = []
  ipc.handle('links.take', () => waiting.splice(0))
  invoked.on(({ inputs }) => {
    waiting.push(...inputs.filter((input) => !isAppFile(input)))
    if (waiting.length > 0) ipc.emit('links.arrived', undefined)
  })
  // macOS sends links as an event, which can come before the app is ready.
  app.on('open-url', (event, url) => {
    event.preventDefault()
    invoked.emit({ inputs: [url], cwd: process.cwd(), minimized: false })
  })
}
