import type { IncomingMessage } from 'node:http'
import { decodeText } from '../decode.ts'
import { causeOf } from '../log.ts'
import { type Fields, isFields, parseJson } from '../template.ts'

const MAX_BODY_BYTES = 1024 * 1024

export class HttpError extends Error {
  readonly status: number
  readonly headers: Record<string, string>

  constructor(status: number, message: string, headers: Record<string, string> = {}) {
    super(message)
    this.status = status
    this.headers = headers
  }
}

export async function readPayload(request: IncomingMessage): Promise<Fields> {
  const chunks: Buffer[] = []
  let bytes = 0
  // A body that is too large is still read to its end: a client that is cut off while it sends never sees the answer.
  for await (const chunk of request as AsyncIterable<Buffer>) {
    bytes += chunk.length
    if (bytes <= MAX_BODY_BYTES) chunks.push(chunk)
  }
  if (bytes > MAX_BODY_BYTES) throw new HttpError(413, 'The body is larger than 1 MiB.')
  if (bytes === 0) throw new HttpError(400, 'The body is empty. Send a JSON object.')

  let payload: unknown
  try {
    payload = parseJson(decodeText(Buffer.concat(chunks)))
  } catch (error) {
    throw new HttpError(400, `The body is not JSON: ${causeOf(error)}.`)
  }
  if (!isFields(payload))
    throw new HttpError(400, 'The body must be a JSON object, such as {"name": "value"}.')
  return payload
}
