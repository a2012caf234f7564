import * as v from 'valibot'
import type { Attachment } from '../drafts/index.ts'
import type { Problem } from '../errors/index.ts'
import { channel, id, nothing } from './channel.ts'

const appRef = v.object({ accountId: id, messageId: id })
/** Each message is an app of its own. */
export type AppRef = v.InferOutput<typeof appRef>

export interface AppInfo {
  name: string
  /** A data URL, or null for an app without a usable icon. */
  icon: string | null
  document: string
  summary: string
  sourceCodeUrl: string
}

export type AppHealth = { kind: 'running' } | { kind: 'hung' } | { kind: 'failed'; problem: Problem }

export interface OpenApp extends AppRef {
  chatId: number
  name: string
  /** Changes whenever the app needs a new webview. */
  run: number
  /** The `src` that such a webview must have. */
  src: string
  place: 'panel' | 'window'
  health: AppHealth
}

/** What only the window can do, since the user has to decide. */
export type AppRequest =
  | { kind: 'show'; app: AppRef }
  | { kind: 'openFile'; attachment: Attachment }
  | { kind: 'share'; accountId: number; name: string; text: string; attachments: Attachment[] }
  | { kind: 'link'; name: string; url: string }

export const webxdcChannels = {
  'webxdc.describe': channel(appRef).returns<AppInfo>(),
  /** Starts an app or brings it forward. An info message stands for its app. */
  'webxdc.open': channel(v.object({ ...appRef.entries, href: v.nullable(v.string()) })).returns(),
  'webxdc.close': channel(appRef).returns(),
  'webxdc.restart': channel(appRef).returns(),
  'webxdc.moveToWindow': channel(appRef).returns(),
  'webxdc.list': channel(nothing).returns<OpenApp[]>(),
  'webxdc.takeRequests': channel(nothing).returns<AppRequest[]>(),
  /** The newest message of each different app in a profile. */
  'webxdc.recent': channel(id).returns<(AppRef & AppInfo)[]>(),
  /** A copy of the app without its state, for a draft. */
  'webxdc.stage': channel(appRef).returns<Attachment>(),
  /** The realtime setting of this profile was changed. */
  'webxdc.realtimeChanged': channel(id).returns(),
}

export interface WebxdcEvents {
  'webxdc.changed': OpenApp[]
  'webxdc.requestsWaiting': null
}
