import * as v from 'valibot'
import type { CommandId } from '../commands/index.ts'
import type { Problem } from '../errors/index.ts'
import { channel, id, nothing } from './channel.ts'

interface About {
  versions: Record<'estuary' | 'electron' | 'chromium' | 'system', string>
  isFallbackRuntime: boolean
  dataFolder: string
  logFolder: string
}

/** A Delta Chat Desktop on this computer. */
export interface Installation {
  folder: string
  profileCount: number
}

export interface MoveInResult {
  copied: number
  skipped: Problem[]
}

export const desktopChannels = {
  /** The first screen is drawn, so main can do what it put off. */
  'desktop.painted': channel(nothing).returns(),
  /** The chat on screen, which needs no notifications while the window has the focus. */
  'desktop.viewing': channel(v.object({ accountId: v.nullable(id), chatId: v.nullable(id) })).returns(),
  'desktop.system': channel(nothing).returns<{ hasTray: boolean; autostart: boolean }>(),
  'desktop.setAutostart': channel(v.boolean()).returns(),
  'desktop.about': channel(nothing).returns<About>(),
  'desktop.openLogs': channel(nothing).returns(),

  /** The installed Hunspell dictionaries, by names such as `en_US`. */
  'spelling.dictionaries': channel(nothing).returns<string[]>(),
  'spelling.read': channel(v.string()).returns<Record<'affixes' | 'words', Uint8Array>>(),
  /** The answer to `spelling.suggest`. */
  'spelling.suggestions': channel(v.object({ word: v.string(), suggestions: v.array(v.string()) })).returns(),

  'moveIn.find': channel(nothing).returns<Installation[]>(),
  /** Takes a folder that `moveIn.find` gave. Null if it was cancelled. */
  'moveIn.copy': channel(v.string()).returns<MoveInResult | null>(),
  'moveIn.cancel': channel(nothing).returns(),
}

export interface DesktopEvents {
  /** An item of the native menu was chosen. */
  'desktop.command': CommandId | 'about'
  /** A notification was clicked. One that sums up several chats names only the profile. */
  'desktop.show': {
    accountId: number
    message?: { chatId: number; messageId: number; app?: { href: string | null } }
  }
  /** The core now writes its own texts in another language. */
  'desktop.coreTranslated': null
  'spelling.suggest': string
  /** From 0 to 1. */
  'moveIn.progress': number
}

/** What the preload gives the page on Linux, as `estuarySpelling`. */
export interface SpellingBridge {
  checkWith(language: string, findMisspelt: (words: string[]) => Promise<string[]>): void
}
