import { randomBytes } from 'node:crypto'
import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, expectAccessible, test } from './support/index.ts'
import { png, wav, writeSample } from './support/samples.ts'

const GIF = Buffer.from('R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7', 'base64')

function recordVideo(page) {
  return page.evaluate(async () => {
    const canvas = document.createElement('canvas')
    const recorder = new MediaRecorder(canvas.captureStream(), { mimeType: 'video/webm' })
    const painter = setInterval(() => canvas.getContext('2d').fillRect(Math.random() * 99, 0, 9, 9), 30)
    const chunks = []
    recorder.start(100)
    await new Promise(
      (resolve) =>
        (recorder.ondataavailable = ({ data }) => data.size > 0 && chunks.push(data) > 3 && resolve(null)),
    )
    clearInterval(painter)
    recorder.stop()
    return [...new Uint8Array(await new Blob(chunks).arrayBuffer())]
  })
}

test('pictures, video and sound play inline, in the viewer and in the gallery', async ({ pair, scratch }) => {
  const { app, bo, theirChatId } = await pair()
  const send = (name, content, viewtype) =>
    bo.send(theirChatId, { file: writeSample(scratch(), name, content), filename: name, viewtype })
  await send('wide.png', png(400, 200), 'Image')
  await send('dot.gif', GIF, 'Gif')
  await send('clip.webm', Buffer.from(await recordVideo(app.page)), 'Video')
  await send('long.wav', wav(120), 'Audio')

  const audio = app.page.locator('audio')
  await expect(audio).toHaveJSProperty('duration', 120)
  await expect(app.page.locator('video')).toHaveJSProperty('videoWidth', 300)
  // Without range requests, a player cannot seek.
  await audio.evaluate((player) => (player.currentTime = 110))
  await expect
    .poll(() => audio.evaluate((player) => [player.seeking, player.currentTime, player.seekable.end(0)]))
    .toEqual([false, 110, 120])
  await expectAccessible(app.page)

  await app.menu(app.button(/^View .*png/), 'Copy image')
  await expect
    .poll(() => app.page.evaluate(async () => (await navigator.clipboard.read())[0]?.types))
    .toContain('image/png')
  await app.button(/^View .*png/).click()
  const picture = app.dialog.getByRole('img', { name: /png$/ })
  await expect(picture).toHaveJSProperty('naturalWidth', 400)
  const fitted = (await picture.boundingBox()).width
  await app.button('Zoom in').click()
  await expect.poll(async () => (await picture.boundingBox()).width / fitted).toBeCloseTo(1.5)
  await expectAccessible(app.page)
  await app.button('Next').click()
  await expect(app.dialog.getByRole('img', { name: /gif$/ })).toBeVisible()
  await app.page.keyboard.press('Escape')

  await app.button('Media and files').click()
  const gallery = app.page.getByRole('tabpanel')
  await expect(gallery.getByRole('button')).toHaveCount(3)
  await expectAccessible(app.page)
  await app.page.getByRole('tab', { name: 'Audio' }).click()
  await expect(gallery).toContainText('long.wav')
})

test('files are saved and opened, a program only after a warning, and large ones on demand', async ({
  pair,
  scratch,
}) => {
  const { app, bo, theirChatId, accountId } = await pair()
  const opened = await app.watchShell()
  const send = (name, content, viewtype = 'File') =>
    bo.send(theirChatId, { file: writeSample(scratch(), name, content), filename: name, viewtype })
  await send('notes.txt', 'Some notes')
  const target = join(scratch(), 'copy.txt')
  await app.answerFileDialogs(target)
  await app.button('Save as…').click()
  await app.page.getByText(`Saved to ${target}`).waitFor()
  expect(readFileSync(target, 'utf8')).toBe('Some notes')
  await app.button(/^notes.txt/).click()
  await expect.poll(opened).toEqual([expect.stringMatching(/\/notes\.txt$/)])

  expect(statSync((await opened())[0]).mode & 0o222).toBe(0)

  const warnings = await app.electron.evaluateHandle(({ dialog }) => {
    const shown = []
    dialog.showMessageBox = async (_window, { message }) => ({ response: shown.push(message) - 1 })
    return shown
  })
  await send('setup.exe', 'MZ')
  await app.button(/^setup.exe/).click()
  await expect.poll(() => warnings.jsonValue()).toEqual(['“setup.exe” may be a program'])
  await app.button(/^setup.exe/).click()
  await expect.poll(opened).toEqual([expect.any(String), expect.stringMatching(/setup\.exe$/)])

  await send('huge.png', png(10_000, 10_000), 'Sticker')
  await expect(app.button(/^huge.png/)).toBeVisible()
  await send('large.png', png(6000, 6000), 'Sticker')
  await expect(app.message('Too large to preview')).toBeVisible()

  await app.openSettings('Chats and media')
  await app.page.getByLabel('Download automatically').selectOption('163840')
  await expect.poll(() => app.rpc.getConfig(accountId, 'download_limit')).toBe('163840')
  await app.page.keyboard.press('Escape')
  await send('large.bin', randomBytes(500_000))
  await app.button(/^Download/).click()
  await expect(app.button(/^large.bin 500 kB/)).toBeVisible()
})
