import { linkError } from './errors.ts'
import type { LinkError, ProxyLink } from './link.ts'
import { isHost, parsePort, parseUrl, percentDecode, percentEncode, splitOnce } from './url-parts.ts'

const DEFAULT_SOCKS_PORT = '1080'

/** Reads `socks5://`, and `http(s)://host:port` with nothing after the port. */
export function parseProxy(text: string): ProxyLink | LinkError {
  const [scheme, rest] = splitOnce(text, '://')
  const protocol = (['http', 'https'] as const).find((name) => name === scheme.toLowerCase()) ?? 'socks5'
  const { credentials, host, port } = splitAuthority(rest)
  const portText = port || DEFAULT_SOCKS_PORT
  return proxy(protocol, host, portText, `${protocol}://${credentials}${host}:${portText}`)
}

/** Reads Telegram's `t.me/socks?server=…&port=…&user=…&pass=…`. */
export function parseTelegramProxy(text: string): ProxyLink | LinkError {
  const query = parseUrl(`https://t.me/?${splitOnce(text, '?')[1]}`)?.searchParams
  const field = (key: string) => query?.get(key) ?? ''
  const host = field('server').replace(/^[\da-f]*:[\da-f:]*$/i, '[$&]')
  const port = field('port') || DEFAULT_SOCKS_PORT
  const credentials = field('user') && `${percentEncode(field('user'))}:${percentEncode(field('pass'))}@`
  return proxy('socks5', host, port, `socks5://${credentials}${host}:${port}`)
}

/** Reads `ss://`, both with the server in the clear and in the older form that is all base 64. */
export function parseShadowsocks(text: string): ProxyLink | LinkError {
  const rest = text.slice('ss://'.length)
  const [payload] = splitOnce(rest, '#')
  const { host, port } = splitAuthority(payload.includes('@') ? payload : decodeBase64(payload))
  return proxy('shadowsocks', host, port, `ss://${rest}`)
}

function proxy(protocol: ProxyLink['protocol'], host: string, portText: string, text: string) {
  const port = parsePort(portText)
  if (!isHost(host)) return linkError('proxyHost')
  return port ? ({ kind: 'proxy', protocol, host, port, text } as const) : linkError('proxyPort')
}

function splitAuthority(text: string) {
  const credentials = text.slice(0, text.lastIndexOf('@') + 1)
  const server = /^(\[[^\]]*\]|[^:/?#]*)(?::([^/?#]*))?/.exec(text.slice(credentials.length))
  return { credentials, host: server?.[1] ?? '', port: server?.[2] ?? '' }
}

function decodeBase64(text: string): string {
  try {
    return atob(percentDecode(text).replaceAll('-', '+').replaceAll('_', '/'))
  } catch {
    return ''
  }
}
