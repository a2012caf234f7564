import { lookup } from 'node:dns'
import { isIP, type LookupFunction } from 'node:net'
import { unescape } from 'node:querystring'
import mime from 'mime'
import type { Config } from '../config/schema.ts'
import { mayFetchFrom } from './addresses.ts'
import { type Answer, isSuccess, isTemporary, request, TooLargeError } from './request.ts'

const MAX_REDIRECTS = 5
const TIMEOUT_MS = 20_000

type Rules = Pick<Config, 'allow_private_attachments' | 'max_attachment_mib'>

/** The URL is against the rules. */
export class RefusedError extends Error {}

/** The server says that it has no such file. */
class MissingError extends Error {}

/** Whether another try would end the same way. */
export const isFinal = (error: unknown): boolean =>
  [RefusedError, MissingError, TooLargeError].some((kind) => error instanceof kind)

export const maxAttachmentBytes = (rules: Rules): number => rules.max_attachment_mib * 1024 * 1024

/** Fetches a URL that came from a payload or a row. Whoever wrote it must not reach the bot's own network through it. */
export async function download(
  link: string,
  rules: Rules,
  signal: AbortSignal,
): Promise<{ name: string; content: Buffer }> {
  const deadline = performance.now() + TIMEOUT_MS
  let url = webUrl(link)
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const host = url.hostname.replace(/^\[|\]$/g, '')
    const mayUse = (address: string) => mayFetchFrom(host, address, rules.allow_private_attachments)
    if (isIP(host) && !mayUse(host)) throw privateAddress(host)
    const answer = await request(url, {
      lookup: checkedLookup(mayUse),
      maxBytes: maxAttachmentBytes(rules),
      timeoutMs: deadline - performance.now(),
      signal,
    })
    const { status, headers, body } = answer
    if (isSuccess(status)) return { name: fileName(url, answer), content: body }
    if (status >= 400 || !headers.location)
      throw new (isTemporary(status) ? Error : MissingError)(`its server answered with status ${status}`)
    url = webUrl(headers.location, url)
  }
  throw new MissingError(`it redirects more than ${MAX_REDIRECTS} times`)
}

function webUrl(link: string, base?: URL): URL {
  const url = URL.canParse(link, base?.href) ? new URL(link, base) : undefined
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:')
    throw new RefusedError('it is not an http or https URL')
  return url
}

function privateAddress(host: string): RefusedError {
  return new RefusedError(`${host} is a private address, which needs allow_private_attachments`)
}

/** Checks the very addresses that the connection then uses, so a name cannot pass as public and connect as private. */
function checkedLookup(mayUse: (address: string) => boolean): LookupFunction {
  return (host, options, done) =>
    lookup(host, { ...options, all: true }, (error, found) => {
      const usable = error ? [] : found.filter(({ address }) => mayUse(address))
      const [first] = usable
      if (!first) done(error ?? privateAddress(host), [])
      else if (options.all) done(null, usable)
      else done(null, first.address, first.family)
    })
}

/** Chat apps go by the extension, so a name without a known one gets that of the content type. */
export function fileName(url: URL, { headers }: Answer): string {
  const name = unescape(url.pathname.split('/').at(-1) ?? '') || 'attachment'
  const extension = mime.getExtension(headers['content-type'] ?? '')
  const hasExtension = name.includes('.') && mime.getType(name)
  return hasExtension || !extension || extension === 'bin' ? name : `${name}.${extension}`
}
