import jsQR from 'jsqr'
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader'
import {
  bend,
  type Grey,
  hasTransparency,
  invert,
  rescale,
  type Rgba,
  sharpen,
  toGrey,
  toRgba,
} from './pixels.ts'

/** jsQR takes seconds on a large photo, and gains nothing from it. */
const JSQR_MAX_PIXELS = 2_100_000
const RESCALED_MAX_PIXELS = 9_000_000
const RESCALED_MIN_SIDE = 60
const SCALES = [1, 0.5, 2, 0.75, 1.5, 0.33, 3, 0.2]
const BENT_SIDE = 640
const BENDS = [0, 0.02, -0.02]

/** Must be called first: left alone, zxing-wasm would fetch its code from a public server. */
export function provideZxing(wasmBinary: ArrayBuffer): void {
  prepareZXingModule({ overrides: { wasmBinary } })
}

/** One quick look at a camera frame. The next frame is a better second chance than more work on this one. */
export async function findCodesInFrame(frame: Rgba): Promise<string[]> {
  const quick = readWithJsQr(frame)
  return quick.length > 0 ? quick : readWithZxing(frame)
}

/** One look at a still image, enough for a screenshot or a fair photo. */
export function findCodesAtAGlance(image: Rgba): Promise<string[]> {
  return readWithZxing(toRgba(toGrey(image, 255)))
}

/** The text of every code in a still image, from top to bottom. */
export async function findCodesInImage(image: Rgba): Promise<string[]> {
  for (const rendition of renditions(image)) {
    const pixels = toRgba(rendition)
    // zxing goes first here: jsQR stops at one code, and would hide the others.
    const codes = await readWithZxing(pixels)
    if (codes.length === 0) codes.push(...readWithJsQr(pixels))
    if (codes.length > 0) return codes
  }
  return []
}

/** Other views of an image, the most promising first. */
function* renditions(image: Rgba): Generator<Grey> {
  const grey = toGrey(image, 255)
  yield grey
  if (hasTransparency(image)) yield toGrey(image, 0)
  const fits = (scale: number) =>
    grey.values.length * scale ** 2 <= RESCALED_MAX_PIXELS &&
    Math.min(grey.width, grey.height) * scale >= RESCALED_MIN_SIDE
  for (const scale of SCALES.filter(fits)) {
    const scaled = rescale(grey, scale)
    yield scale === 1 ? invert(scaled) : scaled
    if (scale <= 1) yield sharpen(scaled)
  }
  const small = rescale(grey, Math.min(BENT_SIDE / Math.max(grey.width, grey.height), 2))
  for (const right of BENDS) for (const down of BENDS) if (right || down) yield bend(small, right, down)
}

function readWithJsQr({ data, width, height }: Rgba): string[] {
  if (width * height > JSQR_MAX_PIXELS) return []
  const code = jsQR(data, width, height, { inversionAttempts: 'dontInvert' })
  // jsQR silently drops bytes that are not UTF-8, which would make the text a wrong one.
  const isWhole = code?.chunks.every((chunk) => !('text' in chunk) || chunk.text !== '')
  return code?.data && isWhole ? [code.data] : []
}

async function readWithZxing(image: Rgba): Promise<string[]> {
  const results = await readBarcodes(image as ImageData, {
    formats: ['QRCode'],
    textMode: 'Plain',
    maxNumberOfSymbols: 16,
  })
  const inOrder = results.toSorted((a, b) => a.position.topLeft.y - b.position.topLeft.y)
  return [...new Set(inOrder.filter((result) => result.isValid && result.text).map((result) => result.text))]
}
