import type { ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import type { Readable } from 'node:stream'
import { chromium, expect, type Page } from '@playwright/test'

export const DEBUG_SWITCH = '--remote-debugging-port=0'

/** Gives the function that tells all that the stream has carried so far. */
export function record(stream: Readable): () => string {
  let text = ''
  stream.setEncoding('utf8').on('data', (chunk) => (text += chunk))
  return () => text
}

/**
 * The window of an app that something else started with DEBUG_SWITCH. Playwright's own launcher would
 * bypass the way in that is being tested, and needs the inspector, which a package has fused off.
 */
export async function attach(starter: ChildProcess): Promise<Page> {
  const log = record(starter.stderr!)
  const announcement = /DevTools listening on (ws:\S+)\s/
  await expect
    .poll(() => announcement.test(log()) || starter.exitCode !== null, { timeout: 90_000 })
    .toBe(true)
  expect(log()).toMatch(announcement)
  const browser = await chromium.connectOverCDP(announcement.exec(log())![1])
  const [context] = browser.contexts()
  const page = context.pages()[0] ?? (await context.waitForEvent('page'))
  page.setDefaultTimeout(45_000)
  return page
}

/** An environment in which the app registers its link handlers in `folder`. HOME stays, for the runtime's cache. */
export function ownDesktop(folder: string): NodeJS.ProcessEnv {
  return { ...process.env, LANGUAGE: 'en_US', XDG_CONFIG_HOME: folder, XDG_DATA_HOME: folder }
}

/** Runs `body`, then asks the process to stop and waits until all that hold its output have. */
export async function whileRunning<Child extends ChildProcess>(
  child: Child,
  body: (child: Child) => Promise<void>,
) {
  const ended = once(child, 'close')
  try {
    await body(child)
  } finally {
    child.stdout?.resume()
    child.stderr?.resume()
    child.kill()
    await ended
  }
}
