import { createHash, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import { type AddressInfo, isIPv6 } from 'node:net'
import { unescape } from 'node:querystring'
import type { Webhook } from '../config/schema.ts'
import type { Context } from '../context.ts'
import { causeOf, log } from '../log.ts'
import { MAX_WAITING_PER_CHAT } from '../state/state.ts'
import { compose, fetchAtOnce } from './compose.ts'
import { HttpError, readPayload } from './payload.ts'

/** A sender that waits much longer for its answer gives up and posts again. */
const DOWNLOAD_PATIENCE_MS = 3000

export function webhooks(context: Context): { start(): Promise<void>; stop(): Promise<unknown> } {
  const { config, overdue } = context
  const server = createServer(
    { requestTimeout: 30_000 },
    (request, response) => void answer(context, request, response),
  )
  overdue.addEventListener('abort', () => server.closeAllConnections())

  return {
    async start() {
      if (config.webhooks.size === 0) return
      await once(server.listen(config.listen_address), 'listening').catch((cause: unknown) => {
        throw new Error(`${context.locate(['listen_address'])}: cannot be used: ${causeOf(cause)}`, { cause })
      })
      const { address, port } = server.address() as AddressInfo
      const origin = `http://${isIPv6(address) ? `[${address}]` : address}:${port}`
      for (const name of config.webhooks.keys())
        log.info(`Webhook: POST ${origin}/webhook/${encodeURIComponent(name)}`)
    },
    stop: () => new Promise((resolve) => server.close(resolve)),
  }
}

async function answer(context: Context, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const send = (status: number, body: object, headers = {}) => {
    const closing = context.stopping.aborted && { connection: 'close' }
    response.writeHead(status, { 'content-type': 'application/json', ...closing, ...headers })
    response.end(`${JSON.stringify(body)}\n`)
  }
  try {
    send(200, await accept(context, findHook(context, request), request))
  } catch (error) {
    if (error instanceof HttpError) return send(error.status, { error: error.message }, error.headers)
    log.error(`A webhook's message could not be queued: ${causeOf(error)}`)
    send(
      503,
      { error: 'The bot could not queue the message. Its log has the cause.' },
      { 'retry-after': '10' },
    )
  }
}

function findHook({ config }: Context, request: IncomingMessage): Webhook {
  const name = /^\/webhook\/([^?]+?)\/?(?:\?|$)/.exec(request.url ?? '')?.[1]
  if (!name) throw new HttpError(404, 'There is nothing at this path. Webhooks are at /webhook/<name>.')
  const hook = config.webhooks.get(unescape(name))
  if (!hook) throw new HttpError(404, `There is no webhook named "${unescape(name)}".`)
  if (request.method !== 'POST') throw new HttpError(405, 'A webhook takes only POST.', { allow: 'POST' })

  const token = /^Bearer +(.*)$/i.exec(request.headers.authorization ?? '')?.[1] ?? ''
  // Digests have one length, so the time that the comparison takes tells nothing about the token.
  const digest = (text: string) => createHash('sha256').update(text).digest()
  if (hook.bearer_auth && !timingSafeEqual(digest(token), digest(hook.bearer_auth))) {
    const message = token
      ? 'The bearer token is wrong.'
      : 'This webhook needs the header "Authorization: Bearer <token>".'
    throw new HttpError(401, message, { 'www-authenticate': 'Bearer' })
  }
  return hook
}

async function accept(context: Context, hook: Webhook, request: IncomingMessage): Promise<object> {
  const { state, files } = context
  const composed = await compose(context, hook, await readPayload(request))
  const { chatIds, content, flaws } = await fetchAtOnce(context, composed, DOWNLOAD_PATIENCE_MS)
  try {
    for (const { status, message } of flaws) if (status) throw new HttpError(status, message)
    const full = chatIds.find(state.isFull)
    if (full)
      throw new HttpError(503, `${MAX_WAITING_PER_CHAT} messages wait for chat ${full} already.`, {
        'retry-after': '60',
      })
    state.commit(chatIds.map((chatId) => state.send(chatId, content)))
  } finally {
    if (content.attachment) files.release(content.attachment.file)
  }
  return {
    queued: chatIds.length,
    ...(flaws.length > 0 && { warnings: flaws.map(({ message }) => message) }),
  }
}
