import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'

/** The white border that the standard asks for, in modules. */
const QUIET_ZONE = 4
const PNG_MODULE_PIXELS = 10

export interface QrDrawing {
  /** The side in modules, with the border. */
  size: number
  /** The dark modules as an SVG path. */
  path: string
}

export async function drawQrCode(text: string): Promise<QrDrawing> {
  const { create } = await import('qrcode')
  try {
    const { size, data } = create(text, { errorCorrectionLevel: 'M' }).modules
    const square = (at: number) =>
      `M${(at % size) + QUIET_ZONE} ${Math.floor(at / size) + QUIET_ZONE}h1v1h-1z`
    return {
      size: size + 2 * QUIET_ZONE,
      path: Array.from(data, (dark, at) => (dark ? square(at) : '')).join(''),
    }
  } catch (error) {
    throw new UserError(t('invite.tooLong'), error)
  }
}

export function toPng({ size, path }: QrDrawing): Promise<Blob> {
  const canvas = new OffscreenCanvas(size * PNG_MODULE_PIXELS, size * PNG_MODULE_PIXELS)
  const context = canvas.getContext('2d')
  if (!context) throw new Error('No canvas of this size')
  context.scale(PNG_MODULE_PIXELS, PNG_MODULE_PIXELS)
  context.fillStyle = 'white'
  context.fillRect(0, 0, size, size)
  context.fillStyle = 'black'
  context.fill(new Path2D(path))
  return canvas.convertToBlob()
}
