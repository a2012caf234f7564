/** What an app's page and main say to each other. No call names an app: main knows it by the sender. */

export type Dialect = 'current' | 'early'

export interface PageInfo {
  dialect: Dialect
  selfAddr: string
  selfName: string
  sendUpdateInterval: number
  sendUpdateMaxSize: number
  isAppSender: boolean
  isBroadcast: boolean
}

export interface Shared {
  text: string
  file: { name: string; bytes: Uint8Array } | null
}

export interface PageCalls {
  info: () => PageInfo
  /** Updates travel as JSON text, which main never has to parse. */
  updatesAfter: (serial: number) => string
  sendUpdate: (json: string) => void
  sendToChat: (shared: Shared) => void
  joinRealtime: () => void
  sendRealtime: (data: Uint8Array) => void
  leaveRealtime: () => void
  ask: (question: { text: string; cancellable: boolean }) => boolean
}

export interface PageEvents {
  updated: null
  realtime: Uint8Array
}

export type PageReply<Value> = { ok: true; value: Value } | { ok: false; error: string }

type Call<Name extends keyof PageCalls> = [name: Name, ...argument: Parameters<PageCalls[Name]>]

/** What the preload gives the page, and `webxdc.js` builds the API on. */
export interface Host {
  call<Name extends keyof PageCalls>(...call: Call<Name>): Promise<ReturnType<PageCalls[Name]>>
  callSync<Name extends keyof PageCalls>(...call: Call<Name>): ReturnType<PageCalls[Name]>
  on<Name extends keyof PageEvents>(name: Name, listener: (payload: PageEvents[Name]) => void): void
}

export const PAGE_CHANNELS = {
  call: 'webxdc-page.call',
  event: 'webxdc-page.event',
  clicked: 'webxdc-page.clicked',
} as const
