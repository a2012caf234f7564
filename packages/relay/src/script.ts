import type { T } from '@deltachat/jsonrpc-client'
import { type Core, CoreGoneError } from '@estuary/core-host'

/** What a script may do. A `Peer` is one. */
export interface Actor {
  core: Core
  accountId: number
  name: string
  send(chatId: number, content: string | Partial<T.MessageData>): Promise<number>
}

export interface Script {
  /** Someone has joined by one of the peer's invites. */
  greet?(peer: Actor, chatId: number): Promise<unknown>
  answer(peer: Actor, message: T.Message): Promise<unknown>
}

/** Lets a script speak for a peer, one event after the other. */
export function runScript(peer: Actor, script: Script): void {
  const { rpc } = peer.core
  async function handle(event: T.EventType): Promise<void> {
    if (event.kind === 'SecurejoinInviterProgress' && event.progress === 1000)
      await script.greet?.(peer, event.chatId)
    if (event.kind !== 'IncomingMsg') return
    const message = await rpc.getMessage(peer.accountId, event.msgId)
    if (message.isInfo) return
    await rpc.acceptChat(peer.accountId, message.chatId)
    await rpc.markseenMsgs(peer.accountId, [message.id])
    await script.answer(peer, message)
  }

  let queue = Promise.resolve()
  peer.core.events.on((batch) => {
    for (const { event } of batch)
      queue = queue
        .then(() => handle(event))
        .catch((error: unknown) => {
          if (!(error instanceof CoreGoneError)) console.error(`${peer.name} could not answer:`, error)
        })
  })
}
