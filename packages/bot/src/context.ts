import type { RawClient, T } from '@deltachat/jsonrpc-client'
import type { Signal } from '@estuary/shared/core'
import type { LoadedConfig } from './config/load.ts'
import type { Files } from './state/files.ts'
import type { State } from './state/state.ts'

export interface Profile {
  accountId: number
  address: string
  fingerprint: string
  invite: string
}

/** What the parts of a running bot share. */
export interface Context extends LoadedConfig, Profile {
  rpc: RawClient
  events: Signal<T.Event[]>
  state: State
  files: Files
  /** Aborts when the bot begins to shut down. */
  stopping: AbortSignal
  /** Aborts a few seconds later, and ends the requests that are still under way. */
  overdue: AbortSignal
}
