import type { AppRef, OpenApp } from '@estuary/shared/ipc'
import { flushSync } from 'react-dom'
import { create } from 'zustand'
import { useView } from '../../core/navigation.ts'

export const appKey = ({ accountId, messageId }: AppRef): string => `${accountId}-${messageId}`

interface Panel {
  /** The open apps whose place is the panel. Main keeps the list. */
  apps: OpenApp[]
  /** The app to show. Each request is a new object, so that asking again moves the focus again. */
  shown: { key: string } | null
  /** The apps go on running behind a strip of their icons. */
  folded: boolean
}

export const usePanel = create<Panel>(() => ({ apps: [], shown: null, folded: false }))

export const showApp = (app: AppRef): void =>
  usePanel.setState({ shown: { key: appKey(app) }, folded: false })
/** At once, so that what was beneath it can take the focus. */
export const foldPanel = (): void => flushSync(() => usePanel.setState({ folded: true }))

export function uncoverChat(): void {
  if (useView.getState().covered) foldPanel()
}

/** Keeps `covered` true to the screen, and clears the view when the user goes to a chat. */
export function watchCover(): void {
  // In a narrow window the panel lies over the chat, as Panel.module.css has it.
  const narrow = matchMedia('(width <= 1000px)')
  function update(): void {
    const { apps, folded } = usePanel.getState()
    const covered = narrow.matches && apps.length > 0 && !folded
    if (covered !== useView.getState().covered) useView.setState({ covered })
  }
  narrow.addEventListener('change', update)
  usePanel.subscribe(update)
  useView.subscribe(({ accountId, chatId, jump }, before) => {
    const moved = accountId !== before.accountId || chatId !== before.chatId || jump !== before.jump
    if (moved && chatId !== null) uncoverChat()
  })
}
