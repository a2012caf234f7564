import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { CONTENT_SCHEME, extensionOf } from '@estuary/shared/files'
import { app, protocol, type ProtocolResponse } from 'electron'
import type { Services } from '../app/services.ts'
import { serveContent } from '../files/content.ts'

const POLICY = [
  "default-src 'none'",
  // WebAssembly is for the QR decoder.
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  `img-src 'self' ${CONTENT_SCHEME}: data: blob:`,
  `media-src ${CONTENT_SCHEME}: blob:`,
  `frame-src ${CONTENT_SCHEME}://mail`,
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

const TYPES: Record<string, string> = {
  html: 'text/html; charset=utf-8',
  js: 'text/javascript',
  css: 'text/css',
  svg: 'image/svg+xml',
  png: 'image/png',
  woff2: 'font/woff2',
  wasm: 'application/wasm',
}

export function setUpProtocols(services: Services): void {
  // A second call would replace this one, so every scheme is listed here.
  protocol.registerSchemesAsPrivileged([
    {
      scheme: 'estuary',
      privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true },
    },
    { scheme: CONTENT_SCHEME, privileges: { standard: true, secure: true, stream: true } },
    {
      scheme: 'webxdc',
      privileges: {
        standard: true,
        secure: true,
        supportFetchAPI: true,
        stream: true,
        allowServiceWorkers: false,
      },
    },
  ])
  void app.whenReady().then(() => {
    // `handle` would first load Node's fetch classes, for which the first paint waits some 40 ms.
    protocol.registerBufferProtocol('estuary', ({ url }, respond) =>
      respond(serveApp(services.paths.renderer, url)),
    )
    protocol.handle(CONTENT_SCHEME, (request) => serveContent(services, request))
  })
}

/** Synchronous, because the first paint waits for these few small files, and each trip to a worker thread delays it. */
function read(path: string): Buffer | null {
  try {
    return readFileSync(path)
  } catch {
    return null
  }
}

function serveApp(folder: string, url: string): ProtocolResponse {
  // The URL parser has resolved every `..`, and the path is not decoded again, so it stays in the folder.
  const { pathname } = new URL(url)
  const body = read(join(folder, pathname))
  const headers = {
    'Content-Security-Policy': POLICY,
    'Content-Type': TYPES[extensionOf(pathname)] ?? 'application/octet-stream',
    'X-Content-Type-Options': 'nosniff',
  }
  return { data: body ?? Buffer.alloc(0), statusCode: body ? 200 : 404, headers }
}
