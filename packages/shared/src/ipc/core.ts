import type { T } from '@deltachat/jsonrpc-client'
import * as v from 'valibot'
import type { CoreStatus } from '../core/index.ts'
import { channel } from './channel.ts'

export const coreChannels = {
  /** The result is JSON text, which crosses the context bridge far faster than a large array does. */
  'core.call': channel(v.object({ method: v.string(), params: v.array(v.unknown()) })).returns<string>(),
  /** Starts a failed core again. Offline, it connects to no server. */
  'core.restart': channel(v.object({ offline: v.boolean() })).returns(),
}

export interface CoreEvents {
  'core.events': T.Event[]
  'core.status': CoreStatus
}
