import type { App } from './app.ts'

/**
 * Stands in for the core's realtime calls, and for nothing else. The real ones would look for a public
 * iroh relay, and there is no local one.
 */
export async function tapRealtime(app: App) {
  const tap = await app.electron.evaluateHandle(
    (_electron, pid) => {
      const { stdin, stdout } = Reflect.get(process, '_getActiveHandles')().find(
        (handle) => handle.pid === pid,
      )
      const write = stdin.write.bind(stdin)
      const reply = (id, result) =>
        setImmediate(() => stdout.emit('data', Buffer.from(`${JSON.stringify({ id, result })}\n`)))
      const state = { calls: [], events: [] }
      stdin.write = (line) => {
        const { id, method, params } = JSON.parse(line)
        if (method === 'get_next_event_batch' && state.events.length > 0)
          return reply(id, state.events.splice(0))
        if (!/realtime/.test(method)) return write(line)
        state.calls.push([method, ...params])
        return reply(id, null)
      }
      return state
    },
    await app.corePid(),
  )

  return {
    calls: () => tap.evaluate(({ calls }) => calls),
    /** The event follows the next one that the core sends itself. */
    queueEvent: (contextId: number, event: object) =>
      tap.evaluate(({ events }, queued) => void events.push(queued), { contextId, event }),
  }
}
