import { spawn } from 'node:child_process'
import { mkdirSync, readFileSync, rmdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from '@playwright/test'
import { expect, test } from '../support/index.ts'
import { answer, dialog, expectUsable, press } from './helpers.ts'

const handlerRow = (app, scheme) => app.dialog.getByRole('listitem').filter({ hasText: `${scheme}:` })

/** The real xdg-open, in a process group of its own, with only this home folder's settings. */
function xdgOpen(app, link) {
  // Without a desktop, xdg-open 1.1 takes a scheme with a digit for a file name. On GNOME it leaves links to gio.
  const desktop = {
    XDG_CURRENT_DESKTOP: link.startsWith('openpgp4fpr') ? 'GNOME' : 'X-Generic',
    BROWSER: 'false',
  }
  return spawn('xdg-open', [link], {
    env: { ...process.env, ...app.options.env, ...desktop },
    stdio: 'ignore',
    detached: true,
  })
}

test('xdg-open reaches the running app, mailto only once asked for, and starts a closed app', async ({
  launch,
  seed,
  newPeer,
  relay,
}) => {
  const [bo, dataDir] = await Promise.all([newPeer('Bo'), seed('Ana')])
  const invite = (await bo.invite()).replace('https://i.delta.chat/#', 'openpgp4fpr:').replace('&', '#')
  const app = await launch({ dataDir })
  await app.openSettings('Links')
  for (const scheme of ['openpgp4fpr', 'dclogin', 'dcaccount'])
    await expect(handlerRow(app, scheme)).toContainText('Opened by Estuary')
  await expect(handlerRow(app, 'mailto')).not.toContainText('Opened by Estuary')
  await expectUsable(app)
  await press(handlerRow(app, 'mailto'), 'Open with Estuary')
  await expect(handlerRow(app, 'mailto')).toContainText('Opened by Estuary')

  for (const [link, title] of [
    [invite, 'Invite to chat'],
    [relay.loginLink(), 'Log in with this link'],
    [relay.accountLink, `Sign up at ${relay.domain}`],
    ['mailto:bo@elsewhere.test?subject=Hi', 'New message'],
  ]) {
    xdgOpen(app, link)
    await expect(dialog(app, title)).toBeVisible()
    await answer(app, 'Cancel')
  }
  await press(handlerRow(app, 'mailto'), 'Stop opening with Estuary')
  await expect(handlerRow(app, 'mailto')).not.toContainText('Opened by Estuary')

  // The only change to the entry that the app wrote: a port through which the test can see the window.
  await app.close()
  const entry = join(app.options.env.XDG_DATA_HOME, 'applications/estuary-links.desktop')
  writeFileSync(
    entry,
    readFileSync(entry, 'utf8').replace(' -- %u', ' --disable-gpu --remote-debugging-port=0 -- %u'),
  )
  const portFile = join(dataDir, 'chromium/DevToolsActivePort')
  writeFileSync(portFile, '')
  const started = xdgOpen(app, invite)
  try {
    const port = () => readFileSync(portFile, 'utf8').split('\n')[0]
    await expect.poll(port).not.toBe('')
    const [context] = (await chromium.connectOverCDP(`http://127.0.0.1:${port()}`)).contexts()
    const page = context.pages()[0] ?? (await context.waitForEvent('page'))
    await page.getByRole('dialog').getByRole('button', { name: /^Join/ }).click()
    await bo.waitForEvent('SecurejoinInviterProgress')
  } finally {
    process.kill(-Number(started.pid), 'SIGKILL')
  }
})

test('when registering fails the app starts, says why, and can try again', async ({
  launch,
  seed,
  scratch,
}) => {
  const home = scratch()
  const inTheWay = join(home, '.config/mimeapps.list')
  mkdirSync(inTheWay, { recursive: true })
  const app = await launch({ dataDir: await seed('Ana'), env: { HOME: home } })
  await app.openSettings('Links')
  await expect(app.dialog.getByRole('alert')).toContainText(/could not register for links.*mimeapps\.list/s)

  rmdirSync(inTheWay)
  await press(handlerRow(app, 'dclogin'), 'Open with Estuary')
  await expect(handlerRow(app, 'dclogin')).toContainText('Opened by Estuary')
  await expect(app.dialog.getByRole('alert')).toBeHidden()
})
