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
    throw new UserError(t('scanner.notAnImage', { name }), error)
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
    return await decoder.find({ kind, source: image.type === 'image/svg+xml' ? await drawSvg(image) : image })
  } finally {
    decoder.close()
  }
}

/** Only a page can draw SVG. As an image it runs no script and loads nothing. */
async function drawSvg(svg: Blob): Promise<ImageBitmap> {
  const image = new Image()
  image.src = URL.createObjectURL(svg)
  try {
    await image.decode()
    const scale = SVG_SIDE / Math.max(image.naturalWidth, image.naturalHeight)
    const canvas = new OffscreenCanvas(image.naturalWidth * scale, image.naturalHeight * scale)
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height)
    return canvas.transferToImageBitmap()
  } finally {
    URL.revokeObjectURL(image.src)
  }
}
