import { FIRST_SCREEN_CHATS } from '@estuary/shared/core'
import { errorText, fromProblem } from '@estuary/shared/errors'
import { invoke, listen } from '../core/bridge.ts'
import { chatListItems, chatLists } from '../core/caches.ts'
import { connect } from '../core/connect.ts'
import { useView, watchNavigation } from '../core/navigation.ts'
import { refreshProfiles, watchProfiles } from '../core/profiles.ts'
import { watchUnread } from '../core/unread.ts'
import { applyLanguage, setUpDesktop } from '../features/desktop/index.ts'
import { loadDrafts } from '../features/drafts/index.ts'
import { openLink, setUpLinks } from '../features/links/index.ts'
import { setUpWebxdc } from '../features/webxdc/index.ts'
import { showError } from '../ui/toasts.tsx'
import { watchShortcuts } from './commands.ts'

/** The first paint waits this long for the core, so that it is the chat list and not an empty frame. */
const PATIENCE_MS = 700

async function loadFirstScreen(): Promise<void> {
  await refreshProfiles()
  const { accountId } = useView.getState()
  if (accountId === null) return
  const chatIds = await chatLists.get(accountId, 0)
  await chatListItems.fetch(accountId, chatIds.slice(0, FIRST_SCREEN_CHATS))
}

/** Text that is laid out before its font is ready makes Chromium search the system's fonts, and then start over. */
const loadFont = () => document.fonts.load('1em "Inter Variable"').catch(() => {})

export async function boot(): Promise<void> {
  const log = (error: unknown) => void invoke('app.log', errorText(error))
  addEventListener('error', (event) => log(event.error ?? event.message))
  addEventListener('unhandledrejection', (event) => log(event.reason))
  listen('app.problem', (problem) => showError(fromProblem(problem)))
  // The text of a link in a mail can hide its target, so the queue shows it first.
  listen('app.linkClicked', (address) => openLink(address))

  const connected = connect()
  // If the core fails, its own screen says so, and its next start loads the profiles.
  const firstScreen = loadFirstScreen().catch(log).then(watchNavigation)
  const [{ problems }] = await Promise.all([connected, loadDrafts(), loadFont()])
  await applyLanguage()
  for (const problem of problems) showError(fromProblem(problem))

  watchProfiles()
  watchShortcuts()
  await Promise.race([firstScreen, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))])
  watchUnread()
  setUpLinks()
  setUpWebxdc()
  setUpDesktop()
}
