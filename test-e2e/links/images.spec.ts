import QRCode from 'qrcode'
import sharp from 'sharp'
import { expect, test } from '../support/index.ts'
import { answer, bring, canvas, dialog, expectUsable, openScanner, paste, press, qrImage } from './helpers.ts'

test('images are read from a file, a paste and a drop, and attached in the composer', async ({ pair }) => {
  const { app } = await pair()
  const expectText = async (text) => {
    await expect(dialog(app, 'Text')).toContainText(text)
    await answer(app, 'Cancel')
  }
  const pick = (buffer, name, mimeType) =>
    app.pickFiles(() => press(app.dialog, 'Open image'), { name, mimeType, buffer })

  await openScanner(app)
  await expect(app.dialog).toContainText('No camera was found')
  await pick(Buffer.from('not an image'), 'x.png', 'image/png')
  await expect(app.dialog.getByRole('alert')).toContainText('“x.png” cannot be read as an image')
  await expectUsable(app)
  const huge = await canvas(8, 8).jpeg().toBuffer()
  // The frame header's height and width.
  huge.writeUInt32BE(0x3000_3000, huge.indexOf('ffc0', 0, 'hex') + 5)
  await pick(huge, 'huge.jpg', 'image/jpeg')
  await expect(app.dialog.getByRole('alert')).toContainText('more than 120 megapixels')
  await pick(Buffer.from(await QRCode.toString('as SVG', { type: 'svg' })), 'code.svg', 'image/svg+xml')
  await expectText('as SVG')
  for (const format of ['jpeg', 'webp', 'gif']) {
    await openScanner(app)
    await pick(
      await sharp((await qrImage(format)).buffer)
        .toFormat(format)
        .toBuffer(),
      `code.${format}`,
      `image/${format}`,
    )
    await expectText(format)
  }

  const photo = await canvas(4000, 3000)
    .composite([{ input: (await qrImage('in a photo')).buffer }])
    .jpeg()
    .toBuffer()
  const worker = app.page.waitForEvent('worker')
  await paste(app, { name: 'photo.jpg', mimeType: 'image/jpeg', buffer: photo })
  await worker
  await expectText('in a photo')

  const layers = [
    { input: (await qrImage('dclogin:a@x.test?p=hunter2&v=1')).buffer, left: 10, top: 10 },
    { input: (await qrImage('the second')).buffer, left: 300, top: 200 },
  ]
  await paste(app, {
    name: 'two.png',
    mimeType: 'image/png',
    buffer: await canvas(600, 400).composite(layers).png().toBuffer(),
  })
  await expect(dialog(app, 'There are 2 codes').getByRole('listitem')).toHaveText([
    'Logina@x.test',
    'Textthe second',
  ])
  await expectUsable(app)
  await press(app.dialog, /the second/)
  await expectText('the second')

  const plain = { name: 'plain.png', mimeType: 'image/png', buffer: await canvas(200, 200).png().toBuffer() }
  const header = app.page.getByTitle('Chat details')
  await bring(header, 'drop', await qrImage('dropped'))
  await expectText('dropped')
  await bring(header, 'drop', plain)
  await bring(app.composer, 'paste', await qrImage('to be sent'))
  await expect(app.button(/^Remove .*png$/)).toHaveCount(2)
  await bring(app.chatRow('Saved messages'), 'drop', plain)
  await expect(app.page.getByRole('alert')).toContainText('No QR code was found in the image')
  await expect(app.page.getByRole('dialog')).toHaveCount(0)
})
