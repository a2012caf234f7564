import type { Events } from '@estuary/shared/ipc'
import { invoke, listen } from '../../core/bridge.ts'
import { ALL_CACHES } from '../../core/caches.ts'
import { rpc } from '../../core/client.ts'
import { getSettings, useHost } from '../../core/host.ts'
import { closeChat, openChat, selectProfile, useView } from '../../core/navigation.ts'
import { attempt } from '../../ui/toasts.tsx'
import { openWebxdc } from '../webxdc/index.ts'
import { applyLanguage } from './language.ts'

/** A hidden window is never idle in Chromium's sense. */
const IDLE_PATIENCE_MS = 1000

function show({ accountId, message }: Events['desktop.show']): void {
  if (!message) {
    selectProfile(accountId)
    return closeChat()
  }
  const { chatId, messageId, app } = message
  openChat(accountId, chatId, messageId)
  if (app) attempt(() => openWebxdc(accountId, messageId, app.href))
}

function reportView(): void {
  const { accountId, chatId, covered } = useView.getState()
  attempt(() => invoke('desktop.viewing', { accountId, chatId: covered ? null : chatId }))
}

function followSpellCheckSetting(): void {
  document.body.spellcheck = getSettings().spellCheck
}

/** A dictionary takes tens of megabytes, so it is loaded when the user first writes something. */
function loadSpellCheckOnInput(): void {
  const load = ({ target }: Event) => {
    if (!(target instanceof HTMLTextAreaElement) || !target.spellcheck) return
    removeEventListener('input', load)
    attempt(async () => (await import('./spelling/hunspell.ts')).startSpellCheck())
  }
  addEventListener('input', load)
}

export function setUpDesktop(): void {
  listen('desktop.show', show)
  listen('desktop.coreTranslated', () => ALL_CACHES.forEach((cache) => cache.invalidateWhere()))
  useView.subscribe(reportView)
  reportView()

  useHost.subscribe(({ settings }, before) => {
    if (settings?.language !== before.settings?.language) attempt(applyLanguage)
    followSpellCheckSetting()
  })
  followSpellCheckSetting()
  if (useHost.getState().platform === 'linux') loadSpellCheckOnInput()

  // Otherwise the core waits out its pause between attempts. It fails while the core restarts, which connects anyway.
  addEventListener('online', () => void rpc.maybeNetwork().catch(() => {}))

  // The timer lets the first render go ahead.
  setTimeout(
    () => requestIdleCallback(() => attempt(() => invoke('desktop.painted')), { timeout: IDLE_PATIENCE_MS }),
    100,
  )
}
