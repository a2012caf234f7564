import type { AppRef, OpenApp } from '@estuary/shared/ipc'
import { create } from 'zustand'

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
export const foldPanel = (): void => usePanel.setState({ folded: true })

/** In a narrow window the panel lies over the chat, as Panel.module.css has it. */
export function uncoverChat(): void {
  if (matchMedia('(width <= 1000px)').matches) foldPanel()
}
