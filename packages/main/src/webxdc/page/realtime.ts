import { LIMITS } from '@estuary/shared/limits'
import type { RealtimeListener } from '@webxdc/types'
import type { Host } from '../contract.ts'

interface Membership {
  listener?: (data: Uint8Array) => void
}

/** Returns `joinRealtimeChannel`. */
export function realtimeChannels(host: Host): () => RealtimeListener {
  let joined: Membership | undefined
  host.on('realtime', (data) => joined?.listener?.(data))

  return () => {
    if (joined) throw new Error('The realtime channel is already joined. Leave it first.')
    const membership: Membership = {}
    joined = membership
    host.call('joinRealtime').catch(reportError)

    function assertJoined(): void {
      if (joined !== membership) throw new Error('This realtime channel was left')
    }
    return {
      setListener(listener) {
        assertJoined()
        membership.listener = listener
      },
      send(data) {
        assertJoined()
        if (!(data instanceof Uint8Array)) throw new TypeError('Realtime data must be a Uint8Array')
        if (data.length > LIMITS.webxdcRealtimeBytes)
          throw new RangeError(`Realtime data must not exceed ${LIMITS.webxdcRealtimeBytes} bytes`)
        // A copy, since a view would take its whole buffer along.
        host.call('sendRealtime', new Uint8Array(data)).catch(reportError)
      },
      leave() {
        if (joined !== membership) return
        joined = undefined
        host.call('leaveRealtime').catch(reportError)
      },
    }
  }
}
