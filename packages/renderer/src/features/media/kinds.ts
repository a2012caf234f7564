import type { T } from '@deltachat/jsonrpc-client'
import { LIMITS } from '@estuary/shared/limits'

export const VISUAL_TYPES = ['Image', 'Gif', 'Video'] as const

export const isTooLargeToInline = (message: T.Message): boolean =>
  message.dimensionsWidth * message.dimensionsHeight > LIMITS.inlineImagePixels

/** The box for a picture, known before it loads. Extreme shapes are cropped, and unknown ones get a usual box. */
export function boxOf({ dimensionsWidth: width, dimensionsHeight: height, viewType }: T.Message): {
  width: number
  aspectRatio: number
} {
  const most = viewType === 'Sticker' ? 160 : 360
  if (width <= 0 || height <= 0) return { width: most, aspectRatio: viewType === 'Sticker' ? 1 : 16 / 9 }
  const aspectRatio = Math.min(4, Math.max(0.5, width / height))
  return {
    width: Math.round(Math.max(Math.min(140, most * aspectRatio), Math.min(width, most, most * aspectRatio))),
    aspectRatio,
  }
}
