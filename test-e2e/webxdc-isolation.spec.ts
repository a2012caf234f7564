import { expect, test } from './support/index.ts'
import {
  openUnprotected,
  PROBE_PAGE,
  runProbe,
  stripUpperLayers,
  WAYS,
  WITHOUT_RESOLVER_RULE,
} from './support/probe/index.ts'
import { appMessage, contentsOf, opened, panelMenu, startApp } from './support/webxdc.ts'

test('the probe gets out of an unprotected window, and not out of an app', async ({ pair, scratch }) => {
  const { app } = await pair({
    switches: WITHOUT_RESOLVER_RULE,
    async prepare(ana, { chatId }) {
      for (const name of ['Panel', 'Window', 'Stripped'])
        await ana.send(chatId, appMessage(scratch(), name, { 'index.html': PROBE_PAGE }))
    },
  })
  using inPanel = await runProbe(await startApp(app, 'Panel'))

  await startApp(app, 'Window')
  using inWindow = await runProbe(await opened(app, () => panelMenu(app, 'Move to its own window')))

  const stripped = await startApp(app, 'Stripped')
  await stripUpperLayers(app, stripped)
  using proxyAlone = await runProbe(stripped)

  // The control goes last, so the others have had longer than it takes to get out.
  using control = await runProbe(await openUnprotected(app))
  await expect.poll(control.caught).toEqual(WAYS)
  expect({ panel: inPanel.caught(), window: inWindow.caught(), proxyAlone: proxyAlone.caught() }).toEqual({
    panel: [],
    window: [],
    proxyAlone: [],
  })
})

test('an app reaches neither another app, nor the core, nor the computer', async ({ pair, scratch }) => {
  const secret = appMessage(scratch(), 'Victim', { 'secret.txt': 'secret' })
  const { app } = await pair({
    async prepare(ana, { chatId }) {
      await ana.send(chatId, secret)
      await ana.send(chatId, appMessage(scratch(), 'Probe', { 'paper.pdf': '%PDF-1.4' }))
    },
  })
  const victim = await startApp(app, 'Victim')
  await victim.evaluate(
    `localStorage.secret = 1, new Promise((done) => indexedDB.open('secret').onsuccess = () => done())`,
  )
  const probe = await startApp(app, 'Probe')
  const read = (page, url) =>
    page.evaluate(
      (target) =>
        fetch(target).then(
          (r) => r.text(),
          () => 'refused',
        ),
      url,
    )
  const contents = await contentsOf(app, probe)

  await test.step('files and storage', async () => {
    const theirs = new URL('secret.txt', victim.url()).href
    expect(await read(victim, theirs)).toBe('secret')
    for (const url of [theirs, 'estuary://app/index.html', `file://${secret.file}`])
      expect(await read(probe, url)).toBe('refused')
    expect(await read(probe, '..%2F..%2Fsecret.txt')).toBe('404')
    // Past the page's policy, the session still has only its own app.
    const fromSession = ({ session }, url) =>
      session.fetch(url).then(
        (r) => r.text(),
        () => 'refused',
      )
    expect(await contents.evaluate(fromSession, theirs)).toMatch(/^(refused|403)$/)
    expect(await probe.evaluate('indexedDB.databases().then((all) => [all, localStorage.length])')).toEqual([
      [],
      0,
    ])
  })

  await test.step('the core and Node', async () => {
    const kinds = await probe.evaluate('[typeof estuary, typeof require, typeof process, top === window]')
    expect(kinds).toEqual(['undefined', 'undefined', 'undefined', true])
    for (const name of ['core.call', 'constructor'])
      await expect(
        probe.evaluate(`webxdcHost.call('${name}', { method: 'get_all_accounts', params: [] })`),
      ).rejects.toThrow('No such call')
    await expect(probe.evaluate(`webxdcHost.call('updatesAfter', { messageId: 1 })`)).rejects.toThrow(
      'bad argument',
    )
  })

  await test.step('every response has the policy, and none is a PDF', async () => {
    for (const path of ['index.html', 'webxdc.js', 'missing', 'paper.pdf']) {
      const headers = await probe.evaluate(
        (url) => fetch(url).then((r) => Object.fromEntries(r.headers)),
        path,
      )
      expect(headers['content-security-policy']).toMatch(/default-src 'self'.*form-action.*base-uri.*sandbox/)
      expect(headers['x-content-type-options']).toBe('nosniff')
      expect(headers['content-type']).not.toContain('pdf')
    }
  })

  await test.step('permissions, windows, DevTools, downloads and names', async () => {
    const states =
      await probe.evaluate(`Promise.all(['camera', 'microphone', 'geolocation', 'notifications', 'clipboard-read']
      .map((name) => navigator.permissions.query({ name }).then(({ state }) => state)))`)
    expect(new Set(states)).toEqual(new Set(['denied']))
    expect(await probe.evaluate(`open('index.html')`)).toBeNull()
    expect(await probe.evaluate(`'getWebContentsId' in document.createElement('webview')`)).toBe(false)
    expect(await contents.evaluate((one) => (one.openDevTools(), one.devToolsWebContents))).toBeFalsy()
    const download = (one) =>
      new Promise((done) => {
        one.session.once('will-download', (event) => done(event.defaultPrevented ? 'refused' : 'started'))
        one.downloadURL('data:text/plain,file')
      })
    expect(await contents.evaluate(download)).toBe('refused')
    // DNS prefetch ignores every policy, so no name may resolve, not even this computer's.
    await expect(contents.evaluate(({ session }) => session.resolveHost('localhost'))).rejects.toThrow(
      'NAME_NOT_RESOLVED',
    )
  })

  await test.step('main decides what a webview is', async () => {
    // The panel's own element is turned into one that asks for everything.
    await app.page.evaluate(() => {
      const create = document.createElement.bind(document)
      document.createElement = (tag, options) => {
        const element = create(tag, options)
        const wishes = {
          nodeintegration: '',
          disablewebsecurity: '',
          partition: 'persist:mine',
          useragent: 'mine',
          webpreferences: 'contextIsolation=no,sandbox=no',
        }
        if (tag === 'webview')
          for (const [name, value] of Object.entries(wishes)) element.setAttribute(name, value)
        return element
      }
    })
    await probe.evaluate('localStorage.mine = 1')
    const again = await opened(app, () => panelMenu(app, 'Restart app'))
    await expect(app.page.locator('webview[nodeintegration]')).toHaveCount(1)
    expect(
      await again.evaluate(`[typeof require, localStorage.mine, navigator.userAgent === 'mine']`),
    ).toEqual(['undefined', '1', false])
    const preferences = await (await contentsOf(app, again)).evaluate((one) => one.getLastWebPreferences())
    expect(preferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      webSecurity: true,
      nodeIntegration: false,
    })

    const refusals = await app.electron.evaluateHandle(({ BrowserWindow }) => {
      const prevented = []
      BrowserWindow.getAllWindows()[0].webContents.on('will-attach-webview', (event) =>
        prevented.push(event.defaultPrevented),
      )
      return prevented
    })
    for (const src of ['estuary://app/index.html', 'webxdc://1-999.app/'])
      await app.page.evaluate(
        (url) => document.body.append(Object.assign(document.createElement('webview'), { src: url })),
        src,
      )
    await expect.poll(() => refusals.jsonValue()).toEqual([true, true])
  })
})
