import { setTimeout } from 'node:timers/promises'
import { LIMITS } from '@estuary/shared/limits'
import { fixedChatIds, isDestination } from '../chat/directory.ts'
import { withoutAttachment } from '../commands/phrases.ts'
import type { Delivery } from '../config/schema.ts'
import type { Context } from '../context.ts'
import { download, MissingError, RefusedError } from '../http/download.ts'
import { TooLargeError } from '../http/request.ts'
import { causeOf } from '../log.ts'
import type { Attachment, Content } from '../state/state.ts'
import { type Fields, fieldText, placeholders, render } from '../template.ts'

const DOWNLOAD_RETRY_MS = 500

export interface Flaw {
  message: string
  /** Set if the event itself is at fault. A webhook refuses it with this status; a row is sent as well as it can be. */
  status?: 400 | 413
}

export interface Composed {
  /** Empty if there is nothing to send, or nowhere to send it. */
  chatIds: number[]
  content: Content
  flaws: Flaw[]
}

/** Turns a payload or a row into a message and its recipients. */
export async function compose(context: Context, hook: Delivery, fields: Fields): Promise<Composed> {
  const flaws: Flaw[] = placeholders(hook.template)
    .filter((name) => fieldText(fields, name) === undefined)
    .map((name) => ({ message: `There is no field for {${name}}.` }))
  const chatIds = await recipients(context, hook, fields, flaws)

  let text = render(hook.template, fields)
  if (text.length > LIMITS.messageChars) {
    flaws.push({ status: 413, message: `The message is longer than ${LIMITS.messageChars} characters.` })
    text = `${text.slice(0, LIMITS.messageChars)}…`
  }

  const link = hook.attachment && fieldText(fields, hook.attachment)?.trim()
  const attachment = link && chatIds.length > 0 ? await fetchAttachment(context, link, flaws) : undefined
  if (link && !attachment) text = withoutAttachment(context.config, text)

  const isEmpty = !text.trim() && !attachment
  if (isEmpty) flaws.push({ status: 400, message: 'The template gives an empty message.' })
  return { chatIds: isEmpty ? [] : chatIds, content: { text, attachment }, flaws }
}

async function recipients(
  context: Context,
  hook: Delivery,
  fields: Fields,
  flaws: Flaw[],
): Promise<number[]> {
  const chatIds = new Set(fixedChatIds(context, hook))
  const named = hook.parse_chatid && fieldText(fields, 'chat_id')?.trim()
  const refuse = (message: string) => flaws.push({ status: 400, message })

  if (!named) {
    if (chatIds.size === 0)
      refuse(
        hook.parse_chatid
          ? 'chat_id is missing, and the hook has no other chat.'
          : 'The hook has no chat to send to.',
      )
  } else if (!/^\d{1,10}$/.test(named))
    refuse('chat_id must be a whole number. /info in a chat shows its id.')
  else if (await isDestination(context, Number(named))) chatIds.add(Number(named))
  else refuse(`chat_id ${named} is no chat in which the bot can write.`)
  return [...chatIds]
}

/** An alert matters more than its picture, so a server that fails is noted and no reason to refuse the event. */
async function fetchAttachment(
  { config, files, overdue }: Context,
  link: string,
  flaws: Flaw[],
): Promise<Attachment | undefined> {
  const statusOf = (error: unknown) =>
    error instanceof RefusedError ? 400 : error instanceof TooLargeError ? 413 : undefined
  const fetched = await download(link, config, overdue)
    .catch(async (error: unknown) => {
      if (statusOf(error) || error instanceof MissingError) throw error
      await setTimeout(DOWNLOAD_RETRY_MS)
      return download(link, config, overdue)
    })
    .catch((error: unknown) => {
      overdue.throwIfAborted()
      flaws.push({ status: statusOf(error), message: `The attachment was not fetched: ${causeOf(error)}.` })
    })
  return fetched ? files.save(fetched.name, fetched.content) : undefined
}
