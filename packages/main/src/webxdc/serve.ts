import { readFile } from 'node:fs/promises'
import { extensionOf } from '@estuary/shared/files'
import { mediaTypeOf } from '../files/media-types.ts'
import { parseRange } from '../files/range.ts'
import type { Archive } from './archive.ts'
import { entryPathOf } from './urls.ts'

/** An empty page that an app is sent to before it is closed. */
export const BLANK_PAGE = '__estuary__/blank.html'

const POLICY = [
  // An app may run any code that it likes. What counts is that it names no host.
  "default-src 'self' data: blob: 'unsafe-inline' 'unsafe-eval'",
  "object-src 'none'",
  // Neither of these falls back to default-src.
  "form-action 'self'",
  "base-uri 'self'",
  // Without modals, downloads and plugins: no print loop, and no PDF viewer for a blob, which ignores the policy.
  // A popup is let through only as far as main, which denies it and offers its address as a link.
  'sandbox allow-scripts allow-same-origin allow-forms allow-pointer-lock allow-popups',
].join('; ')

/** On every response: one without them, even an error, would be a page of this origin with no policy. */
const HEADERS = {
  'Content-Security-Policy': POLICY,
  'X-Content-Type-Options': 'nosniff',
  'X-DNS-Prefetch-Control': 'off',
}

/** PDF is left out on purpose. */
const TYPES = new Map(
  Object.entries({
    html: 'text/html; charset=utf-8',
    htm: 'text/html; charset=utf-8',
    xhtml: 'application/xhtml+xml',
    js: 'text/javascript; charset=utf-8',
    mjs: 'text/javascript; charset=utf-8',
    cjs: 'text/javascript; charset=utf-8',
    css: 'text/css; charset=utf-8',
    json: 'application/json',
    wasm: 'application/wasm',
    xml: 'application/xml',
    txt: 'text/plain; charset=utf-8',
    md: 'text/plain; charset=utf-8',
    vtt: 'text/vtt',
    ico: 'image/x-icon',
    woff: 'font/woff',
    woff2: 'font/woff2',
    ttf: 'font/ttf',
    otf: 'font/otf',
  }),
)

export interface Site {
  root: string
  archive: Archive
  /** The path of `webxdc.js` on disk. */
  apiScript: string
  /** A file turned out to be damaged while it was sent. */
  onDamage: (error: unknown) => void
}

function respond(status: number, path: string, body: BodyInit, extra: Record<string, string> = {}): Response {
  const type = TYPES.get(extensionOf(path)) ?? mediaTypeOf(path)
  return new Response(body, { status, headers: { ...HEADERS, 'Content-Type': type, ...extra } })
}

const refuse = (status: number, extra?: Record<string, string>) =>
  respond(status, '.txt', String(status), extra)

/** Answers a request in one app's session. `site` is undefined once the app is closed. */
export async function serve(site: Site | undefined, request: Request): Promise<Response> {
  if (!site || !request.url.startsWith(site.root)) return refuse(403)
  const path = entryPathOf(request.url)
  if (path === BLANK_PAGE) return respond(200, path, '')
  const size = site.archive.sizeOf(path)
  // Pages in folders include it by a relative path too, but there it can also be a module of the app's own.
  if (path === 'webxdc.js' || (path.endsWith('/webxdc.js') && size === undefined))
    return respond(200, path, await readFile(site.apiScript, 'utf8'))
  if (size === undefined) return refuse(404)
  const range = parseRange(request.headers.get('Range'), size)
  if (range === null) return refuse(416, { 'Content-Range': `bytes */${size}` })
  const chunks = site.archive.chunks(path)
  return respond(range ? 206 : 200, path, toStream(range ? slice(chunks, range) : chunks, site.onDamage), {
    'Accept-Ranges': 'bytes',
    'Content-Length': String(range ? range.end - range.start + 1 : size),
    ...(range && { 'Content-Range': `bytes ${range.start}-${range.end}/${size}` }),
  })
}

async function* slice(chunks: AsyncIterable<Buffer>, { start, end }: { start: number; end: number }) {
  let offset = 0
  for await (const chunk of chunks) {
    if (offset + chunk.length > start) yield chunk.subarray(Math.max(0, start - offset), end + 1 - offset)
    offset += chunk.length
    if (offset > end) return
  }
}

/** Unpacks only as fast as the page reads, so that many requests for a large file cannot fill main's memory. */
function toStream(chunks: AsyncGenerator<Buffer>, onError: (error: unknown) => void): ReadableStream {
  return new ReadableStream({
    async pull(controller) {
      const next = await chunks.next().catch((error: unknown) => {
        onError(error)
        throw error
      })
      if (next.done) controller.close()
      else controller.enqueue(next.value)
    },
    async cancel() {
      await chunks.return(undefined)
    },
  })
}
