import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import sharp from 'sharp'
import { expect, test } from '../support/index.ts'
import { answer, canvas, dialog, expectUsable, openScanner, qrImage } from './helpers.ts'

/** A film of one frame, which Chromium plays in a loop as its camera. */
async function writeFilm(path, text) {
  const layers = text ? [{ input: (await qrImage(text)).buffer }] : []
  const frame = await sharp(await canvas(640, 480).composite(layers).png().toBuffer())
    .greyscale()
    .raw()
    .toBuffer()
  const header = Buffer.from('YUV4MPEG2 W640 H480 F10:1 Ip A1:1 C420jpeg\nFRAME\n')
  writeFileSync(path, Buffer.concat([header, frame, Buffer.alloc(frame.length / 2, 128)]))
}

test('the camera gives one prompt for a code, and is off whenever the scanner is closed', async ({
  launch,
  seed,
  newPeer,
  scratch,
}) => {
  const [bo, dataDir] = await Promise.all([newPeer('Bo'), seed('Ana')])
  const film = join(scratch(), 'camera.y4m')
  await writeFilm(film, '')
  const app = await launch({
    dataDir,
    switches: ['--use-fake-device-for-media-stream', `--use-file-for-fake-video-capture=${film}`],
  })
  // Records the real camera's tracks, and can hold one back as a slow camera would.
  const camera = await app.page.evaluateHandle(() => {
    const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices)
    const state = { tracks: [], gate: Promise.withResolvers() }
    navigator.mediaDevices.getUserMedia = async (constraints) => {
      const stream = await open(constraints)
      state.tracks.push(...stream.getTracks())
      return state.gate.promise.then(() => stream)
    }
    return state
  })
  const tracks = () =>
    expect.poll(() => camera.evaluate((state) => state.tracks.map((track) => track.readyState)))

  await openScanner(app)
  await tracks().toEqual(['live'])
  await answer(app, 'Close')
  await camera.evaluate((state) => state.gate.resolve())
  await tracks().toEqual(['ended'])

  await openScanner(app)
  const preview = app.dialog.getByLabel('Camera preview')
  await expect(preview).toHaveJSProperty('readyState', 4)
  await expect(preview).toHaveCSS('scale', '-1 1')
  await expectUsable(app)
  // Playwright keeps a page visible even when its window is hidden.
  const setHidden = (value) =>
    app.page.evaluate((hidden) => {
      Object.defineProperty(document, 'hidden', { value: hidden, configurable: true })
      document.dispatchEvent(new Event('visibilitychange'))
    }, value)
  await setHidden(true)
  await tracks().toEqual(['ended', 'ended'])
  await setHidden(false)
  await tracks().toEqual(['ended', 'ended', 'live'])
  await answer(app, 'Close')
  await tracks().not.toContain('live')

  await writeFilm(film, await bo.invite())
  await openScanner(app)
  await expect(dialog(app, 'Invite to chat')).toBeVisible()
  await tracks().not.toContain('live')
  await answer(app, 'Join chat')
  await expect(app.composer).toBeVisible()
  await expect(app.page.getByRole('dialog')).toHaveCount(0)
})

test('one of several cameras can be chosen, and a refusal is named', async ({ launch }) => {
  const app = await launch({ switches: ['--use-fake-device-for-media-stream=device-count=2'] })
  const playing = () =>
    app.dialog.getByLabel('Camera preview').evaluate((video) => video.srcObject?.getTracks()[0].label)
  await app.button('Scan a code or paste a link').click()
  await app.dialog.getByLabel('Camera', { exact: true }).selectOption({ label: 'fake_device_1' })
  await expect.poll(playing).toBe('fake_device_1')
  await answer(app, 'Close')

  await app.electron.evaluate(({ session }) =>
    session.defaultSession.setPermissionRequestHandler((_page, _what, allow) => allow(false)),
  )
  await app.button('Add as second device').click()
  await expect(app.dialog).toContainText('Estuary may not use the camera')
})
