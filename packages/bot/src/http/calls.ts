import { setTimeout } from 'node:timers/promises'
import type { Context } from '../context.ts'
import { causeOf, log } from '../log.ts'
import { Pump } from '../pump.ts'
import type { Change } from '../state/journal.ts'
import type { Call } from '../state/state.ts'
import { maxAttachmentBytes } from './download.ts'
import { replyContent } from './reply.ts'
import { type Answer, isSuccess, isTemporary, request, TooLargeError } from './request.ts'
import { serviceOf } from './services.ts'

const FIRST_PAUSE_MS = 1000
const LONGEST_PAUSE_MS = 60_000

type Success = { answer: Answer; url: URL }
type Outcome = Success | { cause: string; temporary: boolean }

/** Makes the queued calls to services. Each lane has its own pump, so a slow service holds up no other. */
export function calls(context: Context): { start(): void; stop(): Promise<unknown> } {
  const { state, stopping } = context
  const lanes = new Map<string, Pump>()

  function openLanes(): void {
    for (const { lane, label } of state.calls.rows.values()) {
      if (lanes.has(lane) || stopping.aborted) continue
      const pump = new Pump(label, async () => {
        for (const [key, call] of state.calls.rows) if (call.lane === lane) await complete(context, key, call)
        lanes.delete(lane)
      })
      lanes.set(lane, pump)
      void pump.start()
    }
  }

  return {
    start() {
      state.committed.on(openLanes)
      openLanes()
    },
    stop: () => Promise.all(Array.from(lanes.values(), (pump) => pump.stop())),
  }
}

/** Throws when the bot stops. The call then stays queued, with the retries that it has left. */
async function complete(context: Context, key: string, call: Call): Promise<void> {
  const { state, stopping, overdue } = context
  stopping.throwIfAborted()
  const outcome = await attempt(context, key, call)
  if ('answer' in outcome)
    return state.commit([state.calls.remove(key), ...(await passOn(context, call, outcome))])
  overdue.throwIfAborted()

  if (!outcome.temporary || call.retriesLeft === 0) {
    log.error(`${call.label} failed, and the bot gives up: ${outcome.cause}`)
    return state.commit([
      state.calls.remove(key),
      ...(call.reply ? [state.send(call.reply.chatId, call.reply.apology)] : []),
    ])
  }
  log.warn(`${call.label} failed and will be tried again: ${outcome.cause}`)
  const next = { ...call, retriesLeft: call.retriesLeft - 1, failures: call.failures + 1 }
  state.commit([state.calls.put(key, next)])
  await setTimeout(Math.min(FIRST_PAUSE_MS * 2 ** call.failures, LONGEST_PAUSE_MS), undefined, {
    signal: stopping,
  })
  return complete(context, key, next)
}

async function attempt({ config, overdue }: Context, key: string, call: Call): Promise<Outcome> {
  const service = serviceOf(config, call)
  if (!service) return { cause: 'it is no longer in the config', temporary: false }
  try {
    const url = new URL(service.url)
    const answer = await request(url, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        'idempotency-key': key,
        ...(service.bearer_auth && { authorization: `Bearer ${service.bearer_auth}` }),
      },
      body: JSON.stringify(call.body),
      maxBytes: maxAttachmentBytes(config),
      timeoutMs: service.timeout * 1000,
      signal: overdue,
    })
    if (isSuccess(answer.status)) return { answer, url }
    return { cause: `it answered with status ${answer.status}`, temporary: isTemporary(answer.status) }
  } catch (error) {
    return { cause: causeOf(error), temporary: !(error instanceof TooLargeError) }
  }
}

async function passOn(
  { state, files }: Context,
  { reply }: Call,
  { answer, url }: Success,
): Promise<Change[]> {
  const content = reply && (await replyContent(files, url, answer))
  return content ? [state.send(reply.chatId, content)] : []
}
