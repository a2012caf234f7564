import { C } from '@deltachat/jsonrpc-client'
import { commandFor, type PROFILE_COMMANDS, type WINDOW_COMMANDS } from '@estuary/shared/commands'
import type { Events } from '@estuary/shared/ipc'
import { listen } from '../core/bridge.ts'
import { chatLists } from '../core/caches.ts'
import { useHost } from '../core/host.ts'
import { closeChat, openChat, selectProfile, showPanel, useView } from '../core/navigation.ts'
import { useProfiles } from '../core/profiles.ts'
import { focusSearch } from '../features/chat-list/index.ts'
import { findInChat } from '../features/conversation/index.ts'
import { showAbout, showDisplaySettings, showShortcuts, stepZoom } from '../features/desktop/index.ts'
import { focusComposer } from '../features/drafts/index.ts'
import { showInvite } from '../features/invite/index.ts'
import { showNewChat } from '../features/new-chat/index.ts'
import { showScanner } from '../features/scanner/index.ts'
import { showSwitcher } from '../features/search/index.ts'
import { showSettings } from '../features/settings/index.ts'
import { uncoverChat } from '../features/webxdc/index.ts'
import { useDialogs } from '../ui/dialogs.tsx'
import { attempt } from '../ui/toasts.tsx'

type Id = Events['desktop.command']

async function stepChat(accountId: number, by: number): Promise<void> {
  const chatIds = (await chatLists.get(accountId, 0)).filter((id) => id > C.DC_CHAT_ID_LAST_SPECIAL)
  const next = chatIds[Math.max(0, chatIds.indexOf(useView.getState().chatId ?? 0) + by)]
  if (next) openChat(accountId, next)
}

function stepProfile(accountId: number, by: number): void {
  const profiles = useProfiles.getState().profiles ?? []
  selectProfile(
    profiles.at((profiles.findIndex(({ id }) => id === accountId) + by) % profiles.length)?.id ?? accountId,
  )
}

/** For what happens in the lists or the chat, over which an app may lie. */
const inView = (action: () => void) => () => {
  uncoverChat()
  action()
}

function profileActions(
  accountId: number,
): Record<keyof typeof PROFILE_COMMANDS | 'settings', () => unknown> {
  const { chatId, panel } = useView.getState()
  return {
    switcher: () => showSwitcher(accountId),
    search: inView(focusSearch),
    findInChat: inView(chatId ? findInChat : focusSearch),
    newChat: () => showNewChat(accountId),
    invite: () => showInvite(accountId, null),
    scan: showScanner,
    settings: () => showSettings(accountId),
    composer: inView(focusComposer),
    details: inView(() => showPanel(panel ? null : { kind: 'details' })),
    nextChat: () => stepChat(accountId, 1),
    previousChat: () => stepChat(accountId, -1),
    nextProfile: () => stepProfile(accountId, 1),
    previousProfile: () => stepProfile(accountId, -1),
    back: () => (panel ? showPanel(null) : closeChat()),
  }
}

/** These also work above a dialog. */
const ALWAYS: Record<Exclude<keyof typeof WINDOW_COMMANDS, 'settings'> | 'about', () => unknown> = {
  about: showAbout,
  shortcuts: showShortcuts,
  zoomIn: () => stepZoom(1),
  zoomOut: () => stepZoom(-1),
  zoomReset: () => stepZoom(0),
}

function availableActions(): Partial<Record<Id, () => unknown>> {
  const { accountId } = useView.getState()
  if (useDialogs.getState().open.length > 0) return ALWAYS
  if (accountId === null) return { ...ALWAYS, settings: showDisplaySettings, scan: showScanner }
  return { ...ALWAYS, ...profileActions(accountId) }
}

/** Returns whether the command can run now. */
function run(id: Id): boolean {
  const action = availableActions()[id]
  if (action) attempt(action)
  return action !== undefined
}

export function watchShortcuts(): void {
  listen('desktop.command', run)
  addEventListener('keydown', (event) => {
    if (event.defaultPrevented || event.isComposing) return
    const id = commandFor(event, useHost.getState().platform)
    if (id && run(id)) event.preventDefault()
  })
}
