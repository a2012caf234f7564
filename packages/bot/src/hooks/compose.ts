import { LIMITS } from '@estuary/shared/limits'
import { fixedChatIds, isDestination } from '../chat/directory.ts'
import { withoutAttachment } from '../commands/phrases.ts'
import type { Delivery } from '../config/schema.ts'
import type { Context } from '../context.ts'
import { download, isFinal, RefusedError } from '../http/download.ts'
import { TooLargeError } from '../http/request.ts'
import { causeOf } from '../log.ts'
import type { Content } from '../state/state.ts'
import { type Fields, fieldText, placeholders, render } from '../template.ts'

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

  const link = (hook.attachment && fieldText(fields, hook.attachment)?.trim()) || undefined
  const isEmpty = !text.trim() && !link
  if (isEmpty) flaws.push({ status: 400, message: 'The template gives an empty message.' })
  return { chatIds: isEmpty ? [] : chatIds, content: { text, link }, flaws }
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

/**
 * Tries the attachment for a moment, so that a fault can be named in the answer. If its server is only slow or
 * down, the link stays, and the outbox fetches it.
 */
export async function fetchAtOnce(
  { config, files }: Context,
  composed: Composed,
  patienceMs: number,
): Promise<Composed> {
  const { link, text } = composed.content
  if (!link || composed.chatIds.length === 0) return composed
  const result = await download(link, config, AbortSignal.timeout(patienceMs)).then(
    (file) => ({ file }),
    (error: unknown) => ({ error }),
  )
  if ('file' in result)
    return {
      ...composed,
      content: { text, attachment: await files.save(result.file.name, result.file.content) },
    }
  const { error } = result
  if (!isFinal(error)) return composed
  // An alert matters more than its picture, so a file that is missing is no reason to refuse the event.
  const status = error instanceof RefusedError ? 400 : error instanceof TooLargeError ? 413 : undefined
  return {
    ...composed,
    content: { text: withoutAttachment(config, text) },
    flaws: [...composed.flaws, { status, message: `The attachment was not fetched: ${causeOf(error)}.` }],
  }
}
