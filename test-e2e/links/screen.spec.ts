import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseLink } from '@estuary/shared/links'
import { expect, test } from '../support/index.ts'
import { answer, dialog, openScanner, press, readCode } from './helpers.ts'

test('the own code decodes at any size, is copied and saved, and is found on the screen', async ({
  launch,
  seed,
  scratch,
}) => {
  const [anaDir, boDir] = await Promise.all([seed('Ana'), seed('Bo')])
  const ana = await launch({ dataDir: anaDir })
  await ana.button('My invite').first().click()
  const link = await ana.dialog.getByLabel('Invite link').inputValue()
  const zoom = (factor) =>
    ana.electron.evaluate(
      ({ BrowserWindow }, to) => BrowserWindow.getAllWindows()[0].webContents.setZoomFactor(to),
      factor,
    )
  const onScreen = async () => {
    const png = await ana.electron.evaluate(async ({ BrowserWindow }) =>
      (await BrowserWindow.getAllWindows()[0].capturePage()).toPNG().toString('base64'),
    )
    return readCode(Buffer.from(png, 'base64'))
  }
  await ana.page.emulateMedia({ colorScheme: 'dark' })
  for (const [width, height, factor] of [
    [360, 600, 1],
    [1120, 760, 2],
  ]) {
    await ana.resize(width, height)
    await zoom(factor)
    await expect.poll(() => ana.page.evaluate(() => innerWidth)).toBe(width / factor)
    await expect(ana.dialog.getByRole('img', { name: 'QR code' })).toBeInViewport({ ratio: 1 })
    await expect.poll(onScreen).toBe(link)
  }
  await zoom(1)

  const saved = join(scratch(), 'invite.png')
  await ana.answerFileDialogs(saved)
  await press(ana.dialog, 'Save image')
  await expect(ana.page.getByText('Image saved')).toBeVisible()
  expect(await readCode(readFileSync(saved))).toBe(link)

  const bo = await launch({ dataDir: boDir })
  const expectInvite = async () => {
    await expect(dialog(bo, 'Invite to chat')).toContainText(parseLink(link).address)
    await answer(bo, 'Cancel')
  }
  await openScanner(bo)
  await press(bo.dialog, 'Scan my screen')
  await expectInvite()

  const onClipboard = () =>
    expect.poll(() => bo.electron.evaluate(({ clipboard }) => clipboard.availableFormats()))
  await press(ana.dialog, 'Copy link')
  await onClipboard().toContain('text/plain')
  await bo.page.keyboard.press('Control+V')
  await expectInvite()
  await press(ana.dialog, 'Copy image')
  await onClipboard().toContain('image/png')
  await openScanner(bo)
  await press(bo.dialog, 'Paste')
  await expectInvite()
})
