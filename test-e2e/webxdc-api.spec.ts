import { tapRealtime } from './support/core-tap.ts'
import { expect, expectAccessible, test } from './support/index.ts'
import { afterClick, appMessage, appPage, closeApp, opened, startApp } from './support/webxdc.ts'

const FILES = {
  'index.html': appPage('<a href="pages/two.html">Two</a><script type="module" src="main.js"></script>'),
  'main.js': 'window.seen = []; window.ready = webxdc.setUpdateListener((update) => seen.push(update), 0)',
  'pages/two.html': appPage('<h1>Second page</h1><iframe src="../frame.html"></iframe>'),
  'frame.html': appPage('<script>document.write(webxdc.selfName)</script>'),
  'empty.wasm': new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]),
  'webxdc.js': 'throw new Error("the simulator")',
}

test('the current API', async ({ pair, scratch }) => {
  const { app, bo, theirChatId, accountId, address } = await pair()
  const theirId = await bo.send(theirChatId, appMessage(scratch(), 'Kit', FILES))
  const fromBo = (update) =>
    bo.rpc.sendWebxdcStatusUpdate(bo.accountId, theirId, JSON.stringify(update), null)
  const shellOpened = await app.watchShell()
  let page = await startApp(app, 'Kit')
  const payloads = () => page.evaluate('seen.map(({ payload }) => payload)')

  await test.step('values and the web platform', async () => {
    const values = await page.evaluate('JSON.parse(JSON.stringify(webxdc))')
    expect(values).toMatchObject({ selfName: 'Ana', isAppSender: false, isBroadcast: false })
    expect(values.selfAddr).toMatch(/^[\da-f]{64}$/)
    expect(values.sendUpdateInterval).toBeGreaterThan(0)
    expect(await page.evaluate('navigator.language')).toMatch(/^en/)
    expect(await page.evaluate(`WebAssembly.instantiateStreaming(fetch('empty.wasm')).then(() => 1)`)).toBe(1)
    expect(
      await page.evaluate(`fetch('main.js', { headers: { Range: 'bytes=7-10' } }).then((r) => r.text())`),
    ).toBe('seen')
  })

  await test.step('updates keep their order, and replay from a serial', async () => {
    await page.evaluate('for (let n = 0; n < 20; n++) webxdc.sendUpdate({ payload: n }, "")')
    await expect.poll(payloads).toEqual([...Array(20).keys()])
    const replayed = await page.evaluate(`(async () => {
      const from = seen[17].serial
      seen.length = 0
      await webxdc.setUpdateListener((update) => seen.push(update), from)
      return seen.map((update) => [update.payload, update.serial === update.max_serial])
    })()`)
    expect(replayed).toEqual([
      [18, false],
      [19, true],
    ])
    await expect(
      page.evaluate(`webxdc.sendUpdate({ payload: 'x'.repeat(webxdc.sendUpdateMaxSize) })`),
    ).rejects.toThrow('larger than')
  })

  await test.step('an info message opens the app at its href, and never outside it', async () => {
    await closeApp(app, page)
    await fromBo({ payload: 1, info: 'Look outside', href: '//localhost/' })
    await fromBo({ payload: 2, info: 'Look at two', href: 'pages/two.html#end' })
    page = await opened(app, () => app.button('Look at two').click())
    expect(page.url()).toMatch(/\/pages\/two\.html#end$/)
    await expect(page.frameLocator('iframe').locator('body')).toContainText('Ana')
    await app.button('Look outside').click()
    await page.waitForURL(/^webxdc:.*\/index\.html$/)
    await page.getByRole('link', { name: 'Two' }).click()
    await expect(page.getByRole('heading')).toHaveText('Second page')
  })

  await test.step('files in and out', async () => {
    await page.evaluate(
      `void (act.onclick = () => window.picked = webxdc.importFiles({ extensions: ['.txt'] }))`,
    )
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.locator('#act').click()])
    await chooser.setFiles({ name: 'in.txt', mimeType: 'text/plain', buffer: Buffer.from('imported') })
    expect(await page.evaluate('act.onclick = null, picked.then(([file]) => file.text())')).toBe('imported')

    await app.composer.fill('Typed')
    for (const content of ['plainText: ""', 'base64: "aGk="', 'blob: new Blob(["abc"])']) {
      await afterClick(
        page,
        `webxdc.sendToChat({ text: 'Shared', file: { name: '../out.txt', ${content} } })`,
      )
      await app.dialog.getByRole('option', { name: /Bo/ }).click()
    }
    await expect(app.composer).toHaveValue('Typed\nShared\nShared\nShared')
    await app.composer.press('Enter')
    for (const size of [0, 2, 3])
      await bo.waitForMessage(({ fileName, fileBytes }) => fileName === '_out.txt' && fileBytes === size)
  })

  await test.step('links and dialogs need the user, once each', async () => {
    await afterClick(page, `for (let n = 0; n < 5; n++) open('https://bücher.test/a?secret=' + n)`)
    await expect(app.dialog).toContainText('https://xn--bcher-kva.test/a?secret=0')
    await expectAccessible(app.page)
    await app.button('Open link').click()
    await expect.poll(shellOpened).toEqual(['https://xn--bcher-kva.test/a?secret=0'])
    await expect(app.page.getByRole('dialog')).toHaveCount(0)
    await expect(page.evaluate(`webxdc.sendToChat({ text: 'Again' })`)).rejects.toThrow('needs a click')
    await app.electron.evaluate(({ dialog }) => {
      dialog.showMessageBox = async (_window, { detail }) => ({ response: detail === 'Cancel' ? 1 : 0 })
    })
    const answers = `['OK', 'OK', 'Cancel', 'OK'].map((text) => confirm(text))`
    expect(await afterClick(page, answers)).toEqual([true, true, false, false])
    expect(await afterClick(page, `alert('Hello'), confirm('OK')`)).toBe(false)
  })

  await test.step('realtime, up to the calls and events of the core', async () => {
    const core = await tapRealtime(app)
    const [{ messageId }] = await app.invoke('webxdc.list')
    const call = (method, ...rest) => [method, accountId, messageId, ...rest]
    await page.evaluate(`window.channel = webxdc.joinRealtimeChannel()
      channel.setListener((data) => window.heard = [data instanceof Uint8Array, ...data])
      channel.send(new Uint8Array([1, 2, 3]).subarray(1))`)
    await expect(page.evaluate('webxdc.joinRealtimeChannel()')).rejects.toThrow('already joined')
    await expect(page.evaluate('channel.send(new Uint8Array(128001))')).rejects.toThrow('128000 bytes')
    const expected = [call('send_webxdc_realtime_advertisement'), call('send_webxdc_realtime_data', [2, 3])]
    await expect.poll(core.calls).toEqual(expected)
    await core.queueEvent(accountId, { kind: 'WebxdcRealtimeData', msgId: messageId, data: [9] })
    await bo.send(theirChatId, 'Wakes the event loop')
    await expect.poll(() => page.evaluate('window.heard')).toEqual([true, 9])

    await app.openSettings('Privacy')
    const setting = app.page.getByRole('switch', { name: 'Realtime channels in apps' })
    await expect(setting).toHaveAccessibleDescription(/IP address/)
    await setting.click()
    expected.push(call('leave_webxdc_realtime'))
    await expect.poll(core.calls).toEqual(expected)
    await page.evaluate('channel.send(new Uint8Array([4]))')
    await setting.click()
    await app.page.keyboard.press('Escape')
    expected.push(call('send_webxdc_realtime_advertisement'))
    await expect.poll(core.calls).toEqual(expected)
    await closeApp(app, page)
    await expect.poll(core.calls).toEqual([...expected, call('leave_webxdc_realtime')])
  })

  await test.step('no name is not the address, and a chat that was left is read-only', async () => {
    await app.rpc.setConfig(accountId, 'displayname', null)
    const group = await app.rpc.createGroupChat(accountId, 'Left', false)
    const [original] = await app.rpc.getChatMedia(accountId, null, 'Webxdc', null, null)
    await app.rpc.forwardMessages(accountId, [original], group)
    await app.rpc.leaveGroup(accountId, group)
    await app.openChat('Left')
    page = await startApp(app, 'Kit')
    expect(await page.evaluate('webxdc.selfName')).not.toContain(address.split('@')[0])
    await page.evaluate(`webxdcHost.call('sendUpdate', '{"payload":1}')`)
    expect(await page.evaluate('webxdc.getAllUpdates()')).toEqual([])
  })

  await test.step('the early draft', async () => {
    const script = `<output></output><script>
      function show(update) { document.querySelector('output').append(update.payload + ';') }
      window.webxdc.setUpdateListener(show)
      onload = () => window.webxdc.getAllUpdates().forEach(show)
      act.onclick = () => window.webxdc.sendUpdate('A greeting', window.webxdc.selfAddr().length + window.webxdc.selfName())
    </script>`
    await app.rpc.setConfig(accountId, 'displayname', 'Ana')
    const oldId = await bo.send(theirChatId, appMessage(scratch(), 'Old', { 'index.html': appPage(script) }))
    await app.openChat('Bo')
    // The core can lose a summary that comes just while its message is being marked as read.
    await bo.waitForEvent('MsgRead', ({ msgId }) => msgId === oldId)
    await bo.rpc.sendWebxdcStatusUpdate(bo.accountId, oldId, '{"payload":"before","summary":"Begun"}', null)
    await expect(app.message('Begun')).toBeVisible()
    page = await startApp(app, 'Old')
    await page.locator('#act').click()
    await expect(page.locator('output')).toHaveText('before;64Ana;')
  })

  await test.step('a mail link goes to the link queue', async () => {
    await afterClick(
      page,
      `Object.assign(document.createElement('a'), { href: 'mailto:cy@example.test' }).click()`,
    )
    await expect(app.dialog).toContainText('cy@example.test')
  })
})
