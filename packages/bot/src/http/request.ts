import http, { type IncomingHttpHeaders, type IncomingMessage, type RequestOptions } from 'node:http'
import https from 'node:https'

export interface Answer {
  status: number
  headers: IncomingHttpHeaders
  /** Empty unless the status is 2xx. */
  body: Buffer
}

export class TooLargeError extends Error {}

interface Request extends Pick<RequestOptions, 'method' | 'lookup'> {
  headers?: Record<string, string>
  body?: string
  maxBytes: number
  /** For the whole exchange, so a server cannot stretch it by answering slowly. */
  timeoutMs: number
  signal: AbortSignal
}

export const isSuccess = (status: number): boolean => status >= 200 && status < 300

/** One HTTP exchange, without redirects. Unlike `fetch`, it lets the caller see the address that it connects to. */
export async function request(
  url: URL,
  { body, maxBytes, timeoutMs, headers, ...options }: Request,
): Promise<Answer> {
  // A kept-alive connection would skip `lookup`, so each exchange has its own.
  const outgoing = (url.protocol === 'https:' ? https : http).request(url, {
    ...options,
    agent: false,
    headers: { 'user-agent': 'estuary-bot', ...headers },
  })
  let timer: NodeJS.Timeout | undefined
  try {
    return await new Promise<Answer>((resolve, reject) => {
      timer = setTimeout(() => reject(new Error('it did not answer in time')), timeoutMs)
      outgoing.on('response', (response) => void read(response, maxBytes).then(resolve, reject))
      outgoing.on('error', reject)
      outgoing.end(body)
    })
  } finally {
    clearTimeout(timer)
    outgoing.destroy()
  }
}

async function read(response: IncomingMessage, maxBytes: number): Promise<Answer> {
  const { statusCode: status = 0, headers } = response
  const chunks: Buffer[] = []
  let bytes = 0
  if (isSuccess(status))
    for await (const chunk of response as AsyncIterable<Buffer>) {
      bytes += chunk.length
      if (bytes > maxBytes) throw new TooLargeError(`it is larger than ${maxBytes / 1024 / 1024} MiB`)
      chunks.push(chunk)
    }
  return { status, headers, body: Buffer.concat(chunks) }
}

/** Whether the same request may succeed later. */
export const isTemporary = (status: number): boolean => status >= 500 || status === 408 || status === 429
