import type { T } from '@deltachat/jsonrpc-client'
import { sendChecklist, sendPoll } from './demo-apps.ts'
import type { Actor, Script } from './script.ts'

const MENU = `Send me one of these words:
• group – I start a group with you
• invite – I send you a link to a group, for you to click
• poll – I start a poll
• checklist – I share a list that we both can tick
• react – I react to your message
• edit – I send a typo and correct it
• long – I send a long text
• burst – I send twenty messages at once
Anything else I quote back. You can also send me a picture, a file or a voice message.`

const TRICKS = new Map<string, (peer: Actor, message: T.Message) => Promise<unknown>>(
  Object.entries({
    help: (peer, { chatId }) => peer.send(chatId, MENU),
    poll: (peer, { chatId }) => sendPoll(peer, chatId),
    checklist: (peer, { chatId }) => sendChecklist(peer, chatId),
    react: ({ core, accountId }, { id }) => core.rpc.sendReaction(accountId, id, ['🎉']),
    async group(peer, { fromId }) {
      const chatId = await peer.core.rpc.createGroupChat(peer.accountId, 'Weekend at the coast', false)
      await peer.core.rpc.addContactToChat(peer.accountId, chatId, fromId)
      await peer.send(chatId, 'Here is our group. Low tide is at ten on Saturday, who is coming? 🦀')
    },
    async invite(peer, { chatId }) {
      const groupId = await peer.core.rpc.createGroupChat(peer.accountId, 'Bird watchers', false)
      const link = await peer.core.rpc.getChatSecurejoinQrCode(peer.accountId, groupId)
      await peer.send(chatId, `Click to join the bird watchers: ${link}`)
    },
    async edit(peer, { chatId }) {
      const id = await peer.send(chatId, 'See you at the harbuor.')
      await peer.core.rpc.sendEditRequest(peer.accountId, id, 'See you at the harbour.')
    },
    long(peer, { chatId }) {
      const days = Array.from({ length: 60 }, (_, day) => `Day ${day + 1}: the tide came in, and went out.`)
      return peer.send(chatId, days.join('\n'))
    },
    async burst(peer, { chatId }) {
      for (let wave = 1; wave <= 20; wave++) await peer.send(chatId, `Wave ${wave} 🌊`)
    },
  } satisfies Record<string, (peer: Actor, message: T.Message) => Promise<unknown>>),
)

/** Shows a newcomer what a chat can do. */
export const demoScript: Script = {
  greet: (peer, chatId) =>
    peer.send(
      chatId,
      `Hello! I am ${peer.name}, a script on this computer. Our chat is end-to-end encrypted.\n\n${MENU}`,
    ),

  answer(peer, message) {
    const trick = TRICKS.get(message.text.toLowerCase().replace(/[^\p{Letter}]/gu, ''))
    if (trick) return trick(peer, message)
    const text = message.file
      ? `Thank you! ${message.fileName} arrived, all ${message.fileBytes.toLocaleString('en')} bytes of it.`
      : 'Got it! Send "help" to see what I can do.'
    return peer.send(message.chatId, { text, quotedMessageId: message.id })
  },
}
