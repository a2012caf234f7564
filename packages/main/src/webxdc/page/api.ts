import type { Webxdc } from '@webxdc/types'
import type { Host } from '../contract.ts'
import { importFiles, toShared } from './files.ts'
import { realtimeChannels } from './realtime.ts'
import { updateMethods } from './updates.ts'

/** For the early draft, where it is called. It still reads as the text wherever it is used as one. */
function callable(text: string): () => string {
  const get = () => text
  return Object.assign(() => text, { toString: get, toJSON: get })
}

export function createApi(host: Host): object {
  const { dialect, ...values } = host.callSync('info')
  const api = {
    ...values,
    ...updateMethods(host, dialect, values.sendUpdateMaxSize),
    joinRealtimeChannel: realtimeChannels(host),
    sendToChat: async (message) => host.call('sendToChat', await toShared(message)),
    importFiles,
  } satisfies Webxdc<unknown>
  if (dialect === 'current') return api
  return { ...api, selfAddr: callable(api.selfAddr), selfName: callable(api.selfName) }
}
