import { setTimeout } from 'node:timers/promises'
import { withoutAttachment } from '../commands/phrases.ts'
import type { Context } from '../context.ts'
import { download, isFinal } from '../http/download.ts'
import { causeOf, log } from '../log.ts'

const RETRY_MS = 500
const AFTER_FAILURE_MS = 5000

/** Returns the function that fetches a link in the background, for all queued messages that wait for it. */
export function lateAttachments(context: Context, onDone: () => void): (link: string) => void {
  const underWay = new Set<string>()
  async function run(link: string): Promise<void> {
    await attach(context, link).catch(async (error: unknown) => {
      if (!context.stopping.aborted) log.warn(`An attachment could not be stored: ${causeOf(error)}`)
      await setTimeout(AFTER_FAILURE_MS, undefined, { ref: false })
    })
    underWay.delete(link)
    onDone()
  }
  return (link) => {
    if (underWay.has(link)) return
    underWay.add(link)
    void run(link)
  }
}

async function attach({ config, files, state, stopping }: Context, link: string): Promise<void> {
  const fetched = await download(link, config, stopping)
    .catch(async (error: unknown) => {
      if (isFinal(error)) throw error
      await setTimeout(RETRY_MS)
      return download(link, config, stopping)
    })
    .catch((error: unknown) => {
      stopping.throwIfAborted()
      log.warn(`A message goes without its attachment: ${causeOf(error)}.`)
    })
  const attachment = fetched ? await files.save(fetched.name, fetched.content) : undefined
  const waiting = [...state.outbox.rows].filter(([, message]) => message.link === link)
  state.commit(
    waiting.map(([key, { chatId, text }]) =>
      state.outbox.put(key, {
        chatId,
        attachment,
        text: attachment ? text : withoutAttachment(config, text),
      }),
    ),
  )
}
