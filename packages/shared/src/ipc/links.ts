import * as v from 'valibot'
import type { Problem } from '../errors/index.ts'
import { LIMITS } from '../limits/index.ts'
import type { Join } from '../links/index.ts'
import { channel, id, nothing } from './channel.ts'

export const LINK_SCHEMES = ['openpgp4fpr', 'dclogin', 'dcaccount', 'mailto'] as const
export type LinkScheme = (typeof LINK_SCHEMES)[number]

export interface LinkHandlers {
  /** `other` is the name of the program that opens the scheme, or empty if none does. */
  schemes: { scheme: LinkScheme; ours: boolean; other: string }[]
  /** Why the last attempt to register failed. */
  problem: Problem | null
}

const chat = v.object({ accountId: id, chatId: id })

export const linkChannels = {
  /** The links that the system has handed over since the last call. */
  'links.take': channel(nothing).returns<string[]>(),
  'links.handlers': channel(nothing).returns<LinkHandlers>(),
  'links.setHandler': channel(v.object({ scheme: v.picklist(LINK_SCHEMES), ours: v.boolean() })).returns(),
  /** A PNG of each screen, without this window on it. */
  'links.captureScreens': channel(nothing).returns<Uint8Array<ArrayBuffer>[]>(),
  /** A profile that is removed at the next start unless it has been set up by then. */
  'links.addPendingProfile': channel(nothing).returns<number>(),

  'joins.all': channel(nothing).returns<Join[]>(),
  'joins.start': channel(
    v.object({ accountId: id, invite: v.pipe(v.string(), v.maxLength(LIMITS.linkBytes)) }),
  ).returns<{ chatId: number; alreadyMember: boolean }>(),
  'joins.retry': channel(chat).returns(),
  'joins.cancel': channel(chat).returns(),
}

export interface LinkEvents {
  /** There is something for `links.take`. */
  'links.arrived': undefined
  'joins.changed': Join[]
  'joins.finished': Join
}
