import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Actor } from './script.ts'

const BUILT_APPS = join(import.meta.dirname, '../../../out/renderer/apps')

/** Sends one of Estuary's own apps and fills it with these updates. */
async function sendApp(peer: Actor, chatId: number, name: string, updates: object[]): Promise<unknown> {
  const file = join(BUILT_APPS, `${name}.xdc`)
  if (!existsSync(file)) return peer.send(chatId, `I have no ${name} until "npm run build" has made it.`)
  const id = await peer.send(chatId, { file, viewtype: 'Webxdc' })
  for (const update of updates)
    await peer.core.rpc.sendWebxdcStatusUpdate(peer.accountId, id, JSON.stringify(update), null)
  return id
}

export function sendPoll(peer: Actor, chatId: number): Promise<unknown> {
  const question = 'Where do we meet?'
  return sendApp(peer, chatId, 'poll', [
    { payload: { kind: 'ask', id: 'demo', question, options: ['Harbour', 'Dunes'] }, document: question },
    { payload: { kind: 'vote', poll: 'demo', voter: 'demo', name: peer.name, option: 0, clock: 1 } },
  ])
}

export function sendChecklist(peer: Actor, chatId: number): Promise<unknown> {
  const items = ['Boots', 'Binoculars', 'Tide table']
  return sendApp(
    peer,
    chatId,
    'checklist',
    items.map((text, index) => ({ payload: { kind: 'add', id: `demo${index}`, text, clock: index + 1 } })),
  )
}
