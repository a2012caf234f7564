import { isAddress } from '../vcard/index.ts'
import { linkError, type LinkErrorCause } from './errors.ts'
import type { LinkError, LoginLink } from './link.ts'
import { decoderFor, isHost, parsePort, percentEncode, queryPairs, splitOnce } from './url-parts.ts'

/** What a `dclogin:` link of version 1 holds. The core finds out whatever is left out. */
export interface Login {
  address: string
  password: string
  imap: MailServer
  smtp: MailServer
  certificates?: 'automatic' | 'strict' | 'acceptInvalidCertificates'
}

export interface MailServer {
  host?: string
  port?: number
  user?: string
  password?: string
  security?: 'automatic' | 'ssl' | 'starttls' | 'plain'
}

const SECURITY = new Map<string, MailServer['security']>([
  ['default', 'automatic'],
  ['ssl', 'ssl'],
  ['starttls', 'starttls'],
  ['plain', 'plain'],
])

const CERTIFICATES = new Map<string, Login['certificates']>([
  ['0', 'automatic'],
  ['1', 'strict'],
  ['3', 'acceptInvalidCertificates'],
  ['2', 'acceptInvalidCertificates'],
])

export function parseLogin(text: string): LoginLink | LinkError {
  const [authority, query] = splitOnce(
    text.replace(/^dclogin:\/*/i, '').replace(/#$|(?<=[?&]v=1)\/$/, ''),
    '?',
  )
  const [encodedAddress] = splitOnce(authority, '/')
  const decode = decoderFor(encodedAddress)
  const fields = new Map(queryPairs(query))
  const field = (key: string) => decode((fields.get(key) ?? '').replaceAll('+', ' '))

  // First, since a later version may need no password.
  if (/^\d+$/.test(field('v')) && Number(field('v')) > 1) return linkError('needsNewerApp')
  const address = decode(encodedAddress)
  if (!isAddress(address)) return linkError('loginAddress')
  if (!field('p')) return linkError('loginNoPassword')
  if (field('v') !== '1') return linkError('loginNoVersion')

  const imap = readServer('imap', (key) => field(`i${key}`))
  const smtp = readServer('smtp', (key) => field(`s${key}`))
  if (typeof imap === 'string') return linkError(imap)
  if (typeof smtp === 'string') return linkError(smtp)
  if ([field('ic'), field('sc')].some((code) => code && !CERTIFICATES.has(code)))
    return linkError('certificateChecks')

  // The core has one setting for both servers, and the format says that `ic` decides it.
  const certificates = CERTIFICATES.get(field('ic'))
  const login: Login = { address, password: field('p'), imap, smtp, ...(certificates && { certificates }) }
  const warnings: LoginLink['warnings'] = []
  if (imap.security === 'plain' || smtp.security === 'plain') warnings.push('plainConnection')
  if (certificates === 'acceptInvalidCertificates') warnings.push('uncheckedCertificates')
  // Given only an IMAP password, the core would use that for SMTP too instead of the account's.
  const forCore = imap.password ? { ...login, smtp: { password: login.password, ...smtp } } : login
  return { kind: 'login', login, warnings, text: formatLogin(forCore) }
}

function readServer(name: 'imap' | 'smtp', field: (key: string) => string): MailServer | LinkErrorCause {
  const server: MailServer = {
    host: field('h'),
    port: parsePort(field('p')),
    user: field('u'),
    password: field('pw'),
    security: SECURITY.get(field('s').toLowerCase()),
  }
  if (server.host && !isHost(server.host)) return `${name}Host`
  if (field('p') && !server.port) return `${name}Port`
  if (field('s') && !server.security) return `${name}Security`
  return Object.fromEntries(Object.entries(server).filter(([, value]) => value))
}

export function formatLogin({ address, password, imap, smtp, certificates }: Login): string {
  const serverFields = (prefix: string, server: MailServer) => ({
    [`${prefix}h`]: server.host,
    [`${prefix}p`]: server.port?.toString(),
    [`${prefix}u`]: server.user,
    [`${prefix}pw`]: server.password,
    [`${prefix}s`]: codeOf(SECURITY, server.security),
    [`${prefix}c`]: codeOf(CERTIFICATES, certificates),
  })
  // The version goes last, so that a link that is cut off anywhere is refused.
  const fields = { p: password, ...serverFields('i', imap), ...serverFields('s', smtp), v: '1' }
  const query = Object.entries(fields).flatMap(([key, value]) =>
    value ? `${key}=${percentEncode(value)}` : [],
  )
  return `dclogin://${address.split('@').map(percentEncode).join('@')}/?${query.join('&')}`
}

function codeOf<Value>(codes: Map<string, Value>, value: Value): string | undefined {
  return [...codes].find(([, meaning]) => meaning === value)?.[0]
}
