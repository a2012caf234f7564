import { toProblem } from '@estuary/shared/errors'
import { APP_ORIGIN } from '@estuary/shared/files'
import {
  type ArgumentOf,
  type ChannelName,
  channels,
  type Events,
  type Reply,
  type ResultOf,
} from '@estuary/shared/ipc'
import { ipcMain, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron'
import * as v from 'valibot'
import type { MainWindow } from '../windows/main-window.ts'

const failure = (error: unknown): Reply<never> => ({ ok: false, problem: toProblem(error) })

/** Main's end of the contract in `shared/ipc`. Every call has its sender and its argument checked here. */
export class Ipc {
  readonly #window: MainWindow

  constructor(window: MainWindow) {
    this.#window = window
  }

  handle<Name extends ChannelName>(
    name: Name,
    handler: (argument: ArgumentOf<Name>) => ResultOf<Name> | Promise<ResultOf<Name>>,
  ): void {
    ipcMain.handle(name, async (event, argument: unknown) => {
      try {
        return { ok: true, value: await handler(this.#admit(name, event, argument)) }
      } catch (error) {
        return failure(error)
      }
    })
  }

  handleSync<Name extends ChannelName>(
    name: Name,
    handler: (argument: ArgumentOf<Name>) => ResultOf<Name>,
  ): void {
    ipcMain.on(name, (event, argument: unknown) => {
      try {
        event.returnValue = { ok: true, value: handler(this.#admit(name, event, argument)) }
      } catch (error) {
        event.returnValue = failure(error)
      }
    })
  }

  /** Lost while no page is loaded. A page asks for the state that it needs when it starts. */
  emit<Name extends keyof Events>(name: Name, payload: Events[Name]): void {
    const contents = this.#window.current?.webContents
    if (contents && !contents.isDestroyed() && !contents.isCrashed()) contents.send(name, payload)
  }

  #admit<Name extends ChannelName>(
    name: Name,
    event: IpcMainEvent | IpcMainInvokeEvent,
    argument: unknown,
  ): ArgumentOf<Name> {
    // Stops a webxdc app, or a mail in a frame, from using the app's channels.
    const page = this.#window.current?.webContents.mainFrame
    if (!page || event.senderFrame !== page || page.origin !== APP_ORIGIN)
      throw new Error(`${name}: unknown sender`)
    const parsed = v.safeParse(channels[name].argument, argument)
    if (!parsed.success)
      throw new Error(`${name}: bad argument at ${v.getDotPath(parsed.issues[0]) ?? 'the top'}`)
    return parsed.output
  }
}
