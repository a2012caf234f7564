import * as v from 'valibot'
import type { CoreStatus } from '../core/index.ts'
import type { Problem } from '../errors/index.ts'
import { LIMITS } from '../limits/index.ts'
import { type Settings, settingsChange } from '../settings/index.ts'
import { channel, nothing } from './channel.ts'

export interface Boot {
  settings: Settings
  platform: string
  /** The user's languages, best first, as BCP 47 tags. */
  systemLanguages: string[]
  coreStatus: CoreStatus
  offline: boolean
  /** What went wrong before the window could show it. */
  problems: Problem[]
}

export const appChannels = {
  'app.boot': channel(nothing).returns<Boot>(),
  'app.changeSettings': channel(settingsChange).returns(),
  /** Opens an http or https address in the browser. */
  'app.openExternal': channel(v.pipe(v.string(), v.maxLength(LIMITS.linkBytes))).returns(),
  'app.log': channel(v.string()).returns(),
  'app.readLog': channel(nothing).returns<string>(),
}

export interface AppEvents {
  'app.settings': Settings
  'app.problem': Problem
  /** A link in an isolated mail view was clicked. */
  'app.linkClicked': string
}
