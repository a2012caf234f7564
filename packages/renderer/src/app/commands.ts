import { C } from '@deltachat/jsonrpc-client'
import type { MessageKey } from '@estuary/shared/i18n'
import { chatLists } from '../core/caches.ts'
import { closeChat, openChat, selectProfile, showPanel, useView } from '../core/navigation.ts'
import { useProfiles } from '../core/profiles.ts'
import { focusSearch } from '../features/chat-list/index.ts'
import { findInChat } from '../features/conversation/index.ts'
import { focusComposer } from '../features/drafts/index.ts'
import { showNewChat } from '../features/new-chat/index.ts'
import { showSwitcher } from '../features/search/index.ts'
import { showSettings } from '../features/settings/index.ts'
import { useDialogs } from '../ui/dialogs.tsx'
import { attempt } from '../ui/toasts.tsx'

interface Command {
  label: MessageKey
  /** `Mod` is Command on macOS and Ctrl elsewhere. */
  keys: string
  run(accountId: number): unknown
}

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

const COMMANDS = {
  switcher: { label: 'search.switcher', keys: 'Mod+K', run: showSwitcher },
  search: { label: 'search.label', keys: 'Mod+Shift+F', run: focusSearch },
  findInChat: {
    label: 'chat.find',
    keys: 'Mod+F',
    run: () => (useView.getState().chatId ? findInChat() : focusSearch()),
  },
  newChat: { label: 'newChat.title', keys: 'Mod+N', run: showNewChat },
  settings: { label: 'settings.title', keys: 'Mod+,', run: (accountId) => showSettings(accountId) },
  composer: { label: 'shortcuts.composer', keys: 'Mod+J', run: focusComposer },
  details: {
    label: 'chat.details',
    keys: 'Mod+I',
    run: () => showPanel(useView.getState().panel ? null : { kind: 'details' }),
  },
  nextChat: {
    label: 'shortcuts.nextChat',
    keys: 'Alt+ArrowDown',
    run: (accountId) => stepChat(accountId, 1),
  },
  previousChat: {
    label: 'shortcuts.previousChat',
    keys: 'Alt+ArrowUp',
    run: (accountId) => stepChat(accountId, -1),
  },
  nextProfile: {
    label: 'shortcuts.nextProfile',
    keys: 'Mod+Alt+PageDown',
    run: (accountId) => stepProfile(accountId, 1),
  },
  previousProfile: {
    label: 'shortcuts.previousProfile',
    keys: 'Mod+Alt+PageUp',
    run: (accountId) => stepProfile(accountId, -1),
  },
  back: {
    label: 'shortcuts.back',
    keys: 'Escape',
    run: () => (useView.getState().panel ? showPanel(null) : closeChat()),
  },
} satisfies Record<string, Command>

function keysOf(event: KeyboardEvent): string {
  // On a Cyrillic or Persian layout, a letter is known by its place on the keyboard.
  const key = /^[ -~]+$/.test(event.key) ? event.key : event.code.replace('Key', '')
  const modifiers = [
    (event.ctrlKey || event.metaKey) && 'Mod',
    event.altKey && 'Alt',
    event.shiftKey && 'Shift',
  ]
  return [...modifiers.filter(Boolean), key.length === 1 ? key.toUpperCase() : key].join('+')
}

export function watchShortcuts(): void {
  addEventListener('keydown', (event) => {
    const { accountId } = useView.getState()
    if (
      event.defaultPrevented ||
      event.isComposing ||
      accountId === null ||
      useDialogs.getState().open.length > 0
    )
      return
    const command: Command | undefined = Object.values(COMMANDS).find(({ keys }) => keys === keysOf(event))
    if (!command) return
    event.preventDefault()
    attempt(() => command.run(accountId))
  })
}
