import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import QRCode from 'qrcode'
import sharp from 'sharp'
import { expect, test } from 'vitest'
import { findCodesInFrame, findCodesInImage, provideZxing } from './find-codes.ts'

const wasm = createRequire(import.meta.url).resolve('zxing-wasm/reader/zxing_reader.wasm')
provideZxing(new Uint8Array(readFileSync(wasm)).buffer)

const TEXT = 'dclogin://zoë@relay.example/?p=secret&v=1'
const code = (text = TEXT, options = {}) => QRCode.toBuffer(text, { scale: 5, ...options })
const canvas = (width, height) => sharp({ create: { width, height, channels: 3, background: '#789' } })

async function pixels(image) {
  const { data, info } = await image.ensureAlpha().raw().toBuffer({ resolveWithObject: true })
  return { ...info, data: new Uint8ClampedArray(data) }
}

test.each(
  Object.entries({
    plain: async () => sharp(await code()),
    'light on dark': async () => sharp(await code()).negate({ alpha: false }),
    'black on nothing': async () => sharp(await code(TEXT, { color: { light: '#0000' } })),
    'white on nothing': async () => sharp(await code(TEXT, { color: { dark: '#fff', light: '#0000' } })),
    mirrored: async () => sharp(await code()).flop(),
    'tilted and blurred': async () =>
      sharp(await code())
        .rotate(25, { background: '#fff' })
        .blur(1.6),
    'small in a large photo': async () => canvas(4000, 3000).composite([{ input: await code() }]),
  }),
)('reads a code that is %s', async (_, make) => {
  expect(await findCodesInImage(await pixels(await make()))).toEqual([TEXT])
})

test('lists several codes from top to bottom, each once', async () => {
  const layers = [
    { input: await code('lower'), left: 20, top: 300 },
    { input: await code('upper'), left: 300, top: 20 },
    { input: await code('upper'), left: 20, top: 30 },
  ]
  expect(await findCodesInImage(await pixels(canvas(600, 600).composite(layers)))).toEqual(['upper', 'lower'])
})

test.each([1, 300])('finds nothing in an empty image of %i pixels a side', async (side) => {
  expect(await findCodesInImage(await pixels(canvas(side, side)))).toEqual([])
})

test('reads text that is not UTF-8 whole from a camera frame', async () => {
  const segments = [
    { mode: 'byte', data: Buffer.from('Grüße ', 'latin1') },
    { mode: 'numeric', data: '2026' },
  ]
  expect(await findCodesInFrame(await pixels(sharp(await code(segments))))).toEqual(['Grüße 2026'])
})
