import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { LIMITS } from '@estuary/shared/limits'
import { invoke } from '../../core/bridge.ts'
import { Decoder } from './decode/decoder.ts'

const SVG_SIDE = 1600

/** The codes in an image file. Throws with the cause if there is none. */
export async function codesInFile(file: File): Promise<string[]> {
  const { name } = file
  if (file.size > LIMITS.qrImageBytes)
    throw new UserError(t('files.tooLarge', { name, limit: LIMITS.qrImageBytes / 2 ** 20 }))
  const codes = await codesIn(file).catch((error: unknown) => {
    throw error instanceof UserError ? error : new UserError(t('scanner.notAnImage', { name }), error)
  })
  if (codes.length === 0) throw new UserError(t('scanner.noCodeInImage'))
  return codes
}

/** Never throws: what is wrong with the image is for its next use to say. */
export async function codesAtAGlance(file: File): Promise<string[]> {
  return file.size > LIMITS.qrImageBytes ? [] : codesIn(file, 'glance').catch(() => [])
}

export async function codesOnScreen(): Promise<string[]> {
  const codes: string[] = []
  for (const png of await invoke('links.captureScreens')) codes.push(...(await codesIn(new Blob([png]))))
  if (codes.length === 0) throw new UserError(t('scanner.noCodeOnScreen'))
  return [...new Set(codes)]
}

async function codesIn(image: Blob, kind: 'image' | 'glance' = 'image'): Promise<string[]> {
  const decoder = new Decoder()
  try {
    return await decoder.find({ kind, source: await prepare(image) })
  } finally {
    decoder.close()
  }
}

async function prepare(file: Blob): Promise<Blob | ImageBitmap> {
  const image = await load(file)
  if (file.type === 'image/svg+xml') return drawSvg(image)
  // A small file can unpack to gigabytes, and would take the window down with it.
  if (image.naturalWidth * image.naturalHeight > LIMITS.qrImagePixels)
    throw new UserError(t('scanner.tooManyPixels', { limit: LIMITS.qrImagePixels / 1e6 }))
  return file
}

/** Learns the image's size without decoding its pixels. */
function load(file: Blob): Promise<HTMLImageElement> {
  const image = new Image()
  return new Promise<HTMLImageElement>((resolve, reject) => {
    image.onload = () => resolve(image)
    image.onerror = () => reject(new Error('Not an image in a known format'))
    image.src = URL.createObjectURL(file)
  }).finally(() => URL.revokeObjectURL(image.src))
}

/** Only a page can draw SVG. As an image it runs no script and loads nothing. */
function drawSvg(image: HTMLImageElement): ImageBitmap {
  const scale = SVG_SIDE / Math.max(image.naturalWidth, image.naturalHeight)
  const canvas = new OffscreenCanvas(image.naturalWidth * scale, image.naturalHeight * scale)
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height)
  return canvas.transferToImageBitmap()
}
