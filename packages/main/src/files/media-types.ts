import type { Attachment } from '@estuary/shared/drafts'
import { extensionOf } from '@estuary/shared/files'

const MEDIA_TYPES = new Map(
  Object.entries({
    png: 'image/png',
    jpg: 'image/jpeg',
    jpeg: 'image/jpeg',
    webp: 'image/webp',
    gif: 'image/gif',
    avif: 'image/avif',
    bmp: 'image/bmp',
    svg: 'image/svg+xml',
    mp4: 'video/mp4',
    m4v: 'video/mp4',
    mov: 'video/mp4',
    webm: 'video/webm',
    mp3: 'audio/mpeg',
    m4a: 'audio/mp4',
    aac: 'audio/aac',
    ogg: 'audio/ogg',
    oga: 'audio/ogg',
    opus: 'audio/ogg',
    wav: 'audio/wav',
    flac: 'audio/flac',
    weba: 'audio/webm',
  }),
)

/** Anything but an image, video or sound is plain bytes, so that Chromium never opens it as a page or a PDF. */
export function mediaTypeOf(name: string): string {
  return MEDIA_TYPES.get(extensionOf(name)) ?? 'application/octet-stream'
}

export function viewTypeOf(name: string): Attachment['viewType'] {
  const extension = extensionOf(name)
  if (extension === 'xdc') return 'Webxdc'
  if (extension === 'gif') return 'Gif'
  if (['png', 'jpg', 'jpeg', 'webp'].includes(extension)) return 'Image'
  if (mediaTypeOf(name).startsWith('video/')) return 'Video'
  // The core turns a file that holds one contact into a contact card itself.
  return mediaTypeOf(name).startsWith('audio/') ? 'Audio' : 'File'
}
