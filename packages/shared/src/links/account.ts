import { linkError } from './errors.ts'
import type { AccountLink, LinkError } from './link.ts'
import { isHost, parseUrl } from './url-parts.ts'

/** Reads `dcaccount:` with either a relay's domain or the address of an endpoint that makes accounts. */
export function parseAccount(text: string): AccountLink | LinkError {
  // Browsers take the inner scheme for a host name and drop its colon.
  const target = text.replace(/^dcaccount:\/*/i, '').replace(/^(https?)(?::\/*|\/\/)/i, '$1://')
  const scheme = /^([a-z][a-z\d+.-]*):\/\//i.exec(target)?.[1]?.toLowerCase()
  if (scheme && scheme !== 'https') return linkError('accountNotHttps')

  const url = parseUrl(scheme ? target : `https://${target}`)
  if (!url || !isHost(url.hostname) || url.username || url.password) return linkError('accountHost')
  const isDomain = !scheme && url.href === `https://${url.hostname}/`
  if (isDomain) return { kind: 'account', host: url.hostname, text: `dcaccount:${url.hostname}` }
  return { kind: 'account', host: url.host, url: url.href, text: `dcaccount:${url.href}` }
}
