import wasmUrl from 'zxing-wasm/reader/zxing_reader.wasm?url'
import { findCodesAtAGlance, findCodesInFrame, findCodesInImage, provideZxing } from './find-codes.ts'
import type { Rgba } from './pixels.ts'

const SEARCHES = { frame: findCodesInFrame, glance: findCodesAtAGlance, image: findCodesInImage }

/** A camera frame, or a still image as a file or already drawn. The answer goes to the port that comes with it. */
export interface Request {
  kind: keyof typeof SEARCHES
  source: Blob | ImageBitmap
}
export type Answer = { codes: string[] } | { error: string }

/** Larger images are drawn smaller: a code in them still has pixels to spare. */
const MAX_PIXELS = 16_000_000

const ready = fetch(wasmUrl).then(async (response) => provideZxing(await response.arrayBuffer()))

async function pixelsOf(source: Request['source']): Promise<Rgba> {
  const bitmap = source instanceof Blob ? await createImageBitmap(source) : source
  const scale = Math.min(1, Math.sqrt(MAX_PIXELS / (bitmap.width * bitmap.height)))
  const [width, height] = [Math.ceil(bitmap.width * scale), Math.ceil(bitmap.height * scale)]
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })
  if (!context) throw new Error('No canvas of this size')
  context.drawImage(bitmap, 0, 0, width, height)
  bitmap.close()
  return context.getImageData(0, 0, width, height)
}

async function answer({ kind, source }: Request): Promise<Answer> {
  try {
    const [pixels] = await Promise.all([pixelsOf(source), ready])
    return { codes: await SEARCHES[kind](pixels) }
  } catch (error) {
    return { error: String(error) }
  }
}

self.addEventListener('message', ({ data, ports: [port] }: MessageEvent<Request>) => {
  void answer(data).then((result) => port?.postMessage(result))
})
