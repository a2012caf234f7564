import { open } from 'node:fs/promises'
import { Readable } from 'node:stream'
import type { Services } from '../app/services.ts'
import { isDisplayable } from './access.ts'
import { mediaTypeOf } from './media-types.ts'
import { parseRange } from './range.ts'

/** A file that is loaded as a document, such as an SVG image with a script in it, can do nothing. */
const FILE_HEADERS = {
  'Content-Security-Policy': "sandbox; default-src 'none'",
  'X-Content-Type-Options': 'nosniff',
}

/** No scripts, forms or remote content, which also stops tracking pixels. A link's popup is denied and handed to the app. */
const MAIL_POLICY =
  "sandbox allow-popups; default-src 'none'; style-src 'unsafe-inline'; img-src data:; form-action 'none'; base-uri 'none'"

/** Answers the URLs made by `fileUrl` and `mailUrl`. */
export async function serveContent(services: Services, request: Request): Promise<Response> {
  const { host, pathname } = new URL(request.url)
  try {
    if (host === 'mail') return await serveMail(services, pathname)
    const path = decodeURIComponent(pathname.slice(1))
    if (await isDisplayable(services, path)) return await serveFile(path, request.headers.get('Range'))
    return new Response(null, { status: 403, headers: FILE_HEADERS })
  } catch {
    return new Response(null, { status: 404, headers: FILE_HEADERS })
  }
}

async function serveMail({ core }: Services, pathname: string): Promise<Response> {
  const [accountId = 0, messageId = 0] = pathname.slice(1).split('/').map(Number)
  const html = (await core.rpc.getMessageHtml(accountId, messageId)) ?? ''
  const headers = {
    ...FILE_HEADERS,
    'Content-Security-Policy': MAIL_POLICY,
    'Content-Type': 'text/html; charset=utf-8',
  }
  return new Response(`<!doctype html><base target="_blank">${html}`, { headers })
}

async function serveFile(path: string, rangeHeader: string | null): Promise<Response> {
  const file = await open(path)
  const { size } = await file.stat()
  const range = parseRange(rangeHeader, size)
  const headers = new Headers({
    ...FILE_HEADERS,
    'Content-Type': mediaTypeOf(path),
    'Accept-Ranges': 'bytes',
  })
  if (range === null) {
    await file.close()
    headers.set('Content-Range', `bytes */${size}`)
    return new Response(null, { status: 416, headers })
  }
  headers.set('Content-Length', String(range ? range.end - range.start + 1 : size))
  if (range) headers.set('Content-Range', `bytes ${range.start}-${range.end}/${size}`)
  // Node's and the DOM's typings describe the same stream class.
  const body = Readable.toWeb(file.createReadStream(range)) as ReadableStream<Uint8Array>
  return new Response(body, { status: range ? 206 : 200, headers })
}
