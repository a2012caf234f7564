import { C } from '@deltachat/jsonrpc-client'
import { CoreCallError } from '@estuary/core-host'
import type { InviteLink } from '@estuary/shared/links'
import type { Config, Delivery } from '../config/schema.ts'
import type { KeyPath } from '../config/source.ts'
import type { Context } from '../context.ts'
import { causeOf, log } from '../log.ts'

const LARGEST_ID = 2 ** 32 - 1

/** Joins the chats and creates the channels that the config names. Each has an id afterwards, joined or not. */
export async function openChats(context: Context): Promise<void> {
  const { rpc, accountId, config, state } = context
  const seen = new Set<string>()
  for (const [path, invite] of invitesIn(config)) {
    if (seen.has(invite.text)) continue
    seen.add(invite.text)
    await join(context, invite).catch((cause: unknown) => {
      throw new Error(`${context.locate(path)}: cannot be joined: ${causeOf(cause)}`, { cause })
    })
  }
  for (const name of channelNames(config))
    if (!state.channels.rows.has(name))
      state.commit([state.channels.put(name, await rpc.createBroadcast(accountId, name))])
}

async function join({ rpc, accountId, state, fingerprint }: Context, invite: InviteLink): Promise<void> {
  if (invite.fingerprint === fingerprint) throw new Error("it is the bot's own invite.")
  const name = invite.chatName || invite.name || invite.address
  const knownId = state.joins.rows.get(invite.text)
  if (knownId !== undefined) {
    const chat = await rpc.getFullChatById(accountId, knownId)
    if (chat.canSend || chat.selfInGroup) return
    // Whoever removed the bot meant it. A fresh link in the config, or a member, brings it back.
    if (chat.pastContactIds.includes(C.DC_CONTACT_ID_SELF))
      return log.warn(`The bot was removed from "${name}". Messages for it wait until it is added again.`)
  }
  // Asking again does no harm, and the first request may have expired while the inviter was away.
  state.commit([state.joins.put(invite.text, await rpc.secureJoin(accountId, invite.text))])
  log.info(`Joining "${name}". That takes until the device that made the invite is online.`)
}

function* invitesIn(config: Config): Generator<[KeyPath, InviteLink]> {
  const each = (path: KeyPath, invites: InviteLink[]) =>
    invites.map((invite, index): [KeyPath, InviteLink] => [[...path, index], invite])
  for (const [name, hook] of config.webhooks) yield* each(['webhooks', name, 'chats'], hook.chats)
  for (const [index, hook] of config.postgres_hooks.entries())
    yield* each(['postgres_hooks', index, 'chats'], hook.chats)
  for (const [index, rule] of config.raw_messages.entries()) {
    yield* each(['raw_messages', index, 'chats'], rule.chats)
    yield* each(['raw_messages', index, 'forward_to'], rule.forward_to)
  }
}

function channelNames(config: Config): Set<string> {
  return new Set(
    [...config.webhooks.values(), ...config.postgres_hooks].flatMap((hook) => hook.channel_name ?? []),
  )
}

/** The links by which people subscribe to the bot's channels. */
export async function channelInvites({
  rpc,
  accountId,
  config,
  state,
}: Context): Promise<{ name: string; link: string }[]> {
  const inUse = [...state.channels.rows].filter(([name]) => channelNames(config).has(name))
  return Promise.all(
    inUse.map(async ([name, id]) => ({ name, link: await rpc.getChatSecurejoinQrCode(accountId, id) })),
  )
}

export function chatIdsOf({ state }: Context, invites: InviteLink[]): number[] {
  return invites.flatMap(({ text }) => state.joins.rows.get(text) ?? [])
}

/** The chats that get each message of a hook. */
export function fixedChatIds(context: Context, hook: Delivery): number[] {
  const channelId = context.state.channels.rows.get(hook.channel_name ?? '')
  return [...chatIdsOf(context, hook.chats), ...(channelId === undefined ? [] : [channelId])]
}

/** Whether an id that came from outside is a chat in which the bot can write, now or once it has joined. */
export async function isDestination({ rpc, accountId, state }: Context, chatId: number): Promise<boolean> {
  if (chatId <= C.DC_CHAT_ID_LAST_SPECIAL || chatId > LARGEST_ID) return false
  try {
    const chat = await rpc.getFullChatById(accountId, chatId)
    if (chat.canSend) return !chat.isSelfTalk
    return chat.chatType !== 'InBroadcast' && [...state.joins.rows.values()].includes(chatId)
  } catch (error) {
    if (error instanceof CoreCallError) return false
    throw error
  }
}
