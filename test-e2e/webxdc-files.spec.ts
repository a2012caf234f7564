import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, expectAccessible, test } from './support/index.ts'
import { appMessage, appPage, attach, opened, startApp, zip } from './support/webxdc.ts'

/** An archive whose directory says that its last file unpacks to this size. */
function declaring(size, files) {
  const bytes = zip(files)
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24)
  return bytes
}

test('apps come from the system, a drop and the recent ones, and bad ones say why', async ({
  seed,
  newPeer,
  launch,
  scratch,
}) => {
  const bo = await newPeer('Bo')
  let theirChatId = 0
  const dataDir = await seed('Ana', async (ana) => ({ theirChatId } = await ana.meet(bo)))
  const app = await launch({ dataDir, args: [appMessage(scratch(), 'Early').file] })
  const attachments = app.page.getByRole('list', { name: 'Attachments' })
  const pickBo = () => app.dialog.getByRole('option', { name: /Bo/ }).click()
  const huge = declaring(65 * 2 ** 20, { 'index.html': '', 'huge.bin': 'x' })

  await test.step('opened at launch, then tried in the draft', async () => {
    await expect(app.dialog).toContainText('Send Early.xdc to…')
    await pickBo()
    const page = await opened(app, () => app.button(/^Try/).click())
    await page.evaluate(`new Promise((done) => {
      webxdc.setUpdateListener(done)
      webxdc.sendUpdate({ payload: 'tried' })
    })`)
    await app.button('Close app').click()
    await app.composer.press('Enter')
    const { msgId } = await bo.waitForEvent('WebxdcStatusUpdate')
    expect(await bo.rpc.getWebxdcStatusUpdates(bo.accountId, msgId, 0)).toContain('tried')
  })

  await test.step('opened while running, and dropped', async () => {
    await app.handOver(pathToFileURL(appMessage(scratch(), 'With space').file).href)
    await pickBo()
    await app.button('Remove With space.xdc').click()
    const dataTransfer = await app.page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer()
        transfer.items.add(new File([new Uint8Array(bytes)], 'dropped.xdc'))
        return transfer
      },
      Array.from(readFileSync(appMessage(scratch(), 'Dropped').file)),
    )
    await app.chatRow('Bo').dispatchEvent('drop', { dataTransfer })
    await pickBo()
    await app.button('Remove dropped.xdc').click()
    await app.composer.dispatchEvent('drop', { dataTransfer })
    await app.button('Remove dropped.xdc').click()
  })

  await test.step('sent again', async () => {
    await attach(app, 'Recent apps')
    await expect(app.dialog.getByRole('button', { name: 'Early' })).toBeVisible()
    await expectAccessible(app.page)
    await app.dialog.getByRole('button', { name: 'Early' }).click()
    await expect(attachments).toContainText('Early.xdc')
    await app.composer.press('Enter')
    await expect(app.button('Start Early')).toHaveCount(2)
    expect(await (await startApp(app, 'Early')).evaluate('webxdc.getAllUpdates()')).toEqual([])
    await app.button('Close app').click()
  })

  await test.step('the chat lists its apps', async () => {
    await app.button('Media and files').click()
    await app.page.getByRole('tab', { name: 'Apps' }).click()
    await expect(app.page.getByRole('tabpanel').getByRole('button', { name: 'Start Early' })).toHaveCount(2)
    await expectAccessible(app.page)
    await app.button('Close panel').click()
  })

  await test.step('refused when attached', async () => {
    for (const [buffer, cause] of [
      [Buffer.from('plain text'), 'not a ZIP archive'],
      [zip({ 'app/index.html': '' }), 'it has no index.html'],
      [huge, 'huge.bin unpacks to more than 64 MiB'],
    ]) {
      await app.pickFiles(() => attach(app, 'File'), { name: 'x.xdc', mimeType: 'application/zip', buffer })
      await expect(app.page.getByRole('alert')).toContainText(cause)
      await app.button('Dismiss').click()
    }
    await expect(attachments).toBeHidden()
  })

  await test.step('refused when received', async () => {
    const liar = declaring(10, {
      'index.html': appPage('<img src="a.png">'),
      'a.png': new Uint8Array(2 ** 20),
    })
    for (const [name, bytes] of Object.entries({ huge, liar })) {
      const file = join(scratch(), `${name}.xdc`)
      writeFileSync(file, bytes)
      await bo.send(theirChatId, { file, viewtype: 'Webxdc' })
    }
    await expect(app.message('huge.bin unpacks to more than 64 MiB')).toBeVisible()
    await app.button('Start liar.xdc').click()
    await expect(app.page.getByText('a.png does not unpack to what the archive says')).toBeVisible()
  })
})
