import { randomUUID } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import type { T } from '@deltachat/jsonrpc-client'
import { withoutAttachment } from '../commands/phrases.ts'
import type { RawRule } from '../config/schema.ts'
import type { Context } from '../context.ts'
import { ruleId } from '../http/services.ts'
import { causeOf, log } from '../log.ts'
import type { Change } from '../state/journal.ts'
import type { Attachment } from '../state/state.ts'
import { render } from '../template.ts'
import { chatIdsOf } from './directory.ts'

export function rulesFor(context: Context, chatId: number): RawRule[] {
  return context.config.raw_messages.filter((rule) => chatIdsOf(context, rule.chats).includes(chatId))
}

/**
 * Applies `raw_messages`. There is no loop, because the bot's own messages never get here, none goes back to
 * the chat that it came from, and those of other bots need `include_bots`.
 */
export async function forward(context: Context, message: T.Message): Promise<Change[]> {
  const { state, config } = context
  const fields = { user: message.overrideSenderName ?? message.sender.displayName, body: message.text }
  const changes: Change[] = []

  for (const rule of rulesFor(context, message.chatId)) {
    if (message.isBot && !rule.include_bots) continue
    const text = render(rule.template, fields)
    const targets = new Set(chatIdsOf(context, rule.forward_to))
    targets.delete(message.chatId)
    const attachment = targets.size > 0 ? await copyAttachment(context, message) : undefined
    const isWhole = attachment || (!message.file && message.downloadState === 'Done')
    const content = { text: isWhole ? text : withoutAttachment(config, text), attachment }
    for (const chatId of content.text.trim() || attachment ? targets : []) {
      if (state.isFull(chatId))
        log.error(`Message ${message.id} is not forwarded: the queue of chat ${chatId} is full.`)
      else changes.push(state.send(chatId, content))
    }

    if (!rule.hook) continue
    const { hook: url, retries: retriesLeft } = rule
    const service = { rule: ruleId(rule), url }
    const label = `The hook of raw_messages[${config.raw_messages.indexOf(rule)}]`
    const call = { lane: url, label, service, body: { body: text }, retriesLeft, failures: 0 }
    changes.push(state.calls.put(randomUUID(), call))
  }
  return changes
}

async function copyAttachment(
  { files }: Context,
  { file, fileName, id }: T.Message,
): Promise<Attachment | undefined> {
  if (!file) return undefined
  // A file that is gone must not hold up the inbox, while a full disk should.
  const content = await readFile(file).catch((error: unknown) =>
    log.warn(`Message ${id} is forwarded without its attachment: ${causeOf(error)}`),
  )
  return content ? files.save(fileName ?? 'file', content) : undefined
}
