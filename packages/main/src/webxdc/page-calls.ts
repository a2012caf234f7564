import { CoreGoneError } from '@estuary/core-host'
import { errorText, UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { LIMITS } from '@estuary/shared/limits'
import { dialog, type WebContents } from 'electron'
import * as v from 'valibot'
import { PAGE_CHANNELS, type PageCalls, type PageReply, type Shared } from './contract.ts'
import type { Instance } from './instance.ts'

const QUESTION_CHARS = 1000

type Argument<Name extends keyof PageCalls> = Parameters<PageCalls[Name]>[0]
type Result<Name extends keyof PageCalls> = ReturnType<PageCalls[Name]>

interface Handler<Given, Value> {
  argument: v.GenericSchema<unknown, Given>
  run(app: Instance, argument: Given): Value | Promise<Value>
}

const nothing = v.undefined()
const bytes = (most: number) => v.pipe(v.instance(Uint8Array), v.maxLength(most))

const HANDLERS: { [Name in keyof PageCalls]: Handler<Argument<Name>, Result<Name>> } = {
  info: { argument: nothing, run: (app) => app.pageInfo },
  updatesAfter: {
    argument: v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(2 ** 32 - 1)),
    run: ({ services, message }, serial) =>
      services.core.rpc.getWebxdcStatusUpdates(message.accountId, message.messageId, serial),
  },
  sendUpdate: { argument: v.string(), run: sendUpdate },
  sendToChat: {
    argument: v.object({
      text: v.pipe(v.string(), v.maxLength(LIMITS.messageChars)),
      file: v.nullable(
        v.object({ name: v.pipe(v.string(), v.maxLength(4096)), bytes: bytes(LIMITS.attachmentBytes) }),
      ),
    }),
    run: sendToChat,
  },
  joinRealtime: { argument: nothing, run: (app) => app.realtime.want(true) },
  leaveRealtime: { argument: nothing, run: (app) => app.realtime.want(false) },
  sendRealtime: { argument: bytes(LIMITS.webxdcRealtimeBytes), run: (app, data) => app.realtime.send(data) },
  ask: { argument: v.object({ text: v.string(), cancellable: v.boolean() }), run: ask },
}

async function sendUpdate(app: Instance, json: string): Promise<void> {
  const { core, problems } = app.services
  const { accountId, chatId, messageId } = app.message
  if (Buffer.byteLength(json) > app.pageInfo.sendUpdateMaxSize) throw new Error('The update is too large')
  if (app.outgoing.isFull) throw new Error('Too many updates are waiting to be sent')
  try {
    await app.outgoing.take(
      () => core.rpc.sendWebxdcStatusUpdate(accountId, messageId, json, null),
      json.length,
    )
  } catch (error) {
    if (error instanceof CoreGoneError)
      problems.report(new UserError(t('webxdc.updateNotSent', { name: app.name }), error))
    // In a channel, a contact request or a group that the user has left, the app is read-only.
    else if (await core.rpc.canSend(accountId, chatId)) throw error
  }
}

async function sendToChat(app: Instance, { text, file }: Shared): Promise<void> {
  if (!app.mayInterrupt()) throw new Error('sendToChat needs a click or a key press of the user')
  // Staging makes the name a single harmless path segment.
  const attachments = file ? [await app.services.attachments.stage(file.name, file.bytes)] : []
  app.request({ kind: 'share', accountId: app.message.accountId, name: app.name, text, attachments })
}

async function ask(app: Instance, { text, cancellable }: Argument<'ask'>): Promise<boolean> {
  if (!app.mayInterrupt()) return false
  const { response } = await dialog.showMessageBox(app.window ?? app.services.window.open(), {
    message: t('webxdc.says', { name: app.name }),
    detail: text.slice(0, QUESTION_CHARS),
    buttons: cancellable ? [t('webxdc.ok'), t('common.cancel')] : [t('webxdc.ok')],
    cancelId: cancellable ? 1 : 0,
  })
  // The app may go on to do what it asked about. Cancel ends a loop of questions, which an alert cannot offer.
  if (cancellable && response === 0) app.noteUserAction()
  return response === 0
}

async function answer(app: Instance, name: unknown, given: unknown): Promise<PageReply<unknown>> {
  if (typeof name !== 'string' || !Object.hasOwn(HANDLERS, name)) return { ok: false, error: 'No such call' }
  const handler: Handler<unknown, unknown> = HANDLERS[name as keyof PageCalls]
  const argument = v.safeParse(handler.argument, given)
  if (!argument.success) return { ok: false, error: `${name}: bad argument` }
  try {
    return { ok: true, value: await handler.run(app, argument.output) }
  } catch (error) {
    // Errors of the system name paths, and with them the user.
    const isSystemError = error instanceof Error && 'path' in error
    return { ok: false, error: isSystemError ? `${name} failed` : errorText(error) }
  }
}

/** The handlers hang on these contents alone, so that no app can speak for another. */
export function answerCalls(contents: WebContents, app: Instance): void {
  contents.ipc.handle(PAGE_CHANNELS.call, (_event, name, given) => answer(app, name, given))
  contents.ipc.on(PAGE_CHANNELS.call, (event, name, given) => {
    void answer(app, name, given).then((reply) => (event.returnValue = reply))
  })
}
