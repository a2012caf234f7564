import { linkError } from './errors.ts'
import type { LinkError, VideoChatLink } from './link.ts'
import { parseUrl } from './url-parts.ts'

/** Reads `DCWEBRTC:`. Older codes name the kind of service before its address. */
export function parseVideoChat(text: string): VideoChatLink | LinkError {
  const pattern = text
    .replace(/^dcwebrtc:\/*(?:jitsi:|basicwebrtc:)?/i, '')
    .replace(/^(https?)\/\//i, '$1://')
    .replace(/%24(?=(?:NO)?ROOM)/g, '$')
  const url = /^https?:\/\//i.test(pattern) ? parseUrl(videoChatRoom(pattern, 'room')) : undefined
  if (!url) return linkError('videoChatUrl')
  return { kind: 'videoChat', host: parseUrl(pattern)?.host ?? url.host, pattern }
}

/** The address of a room: `$ROOM` becomes its name, `$NOROOM` nothing, and without either the name is appended. */
export function videoChatRoom(pattern: string, room: string): string {
  if (/\$(?:NO)?ROOM/.test(pattern)) return pattern.replaceAll('$NOROOM', '').replaceAll('$ROOM', () => room)
  return /[/?#=]$/.test(pattern) ? pattern + room : `${pattern}/${room}`
}
