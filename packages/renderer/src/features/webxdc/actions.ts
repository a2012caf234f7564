import type { ChatRef } from '@estuary/shared/drafts'
import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { ChartBarBig, History, ListChecks } from 'lucide-react'
import { invoke } from '../../core/bridge.ts'
import type { MenuItem } from '../../ui/menu.tsx'
import { attachFiles, getDraft } from '../drafts/index.ts'

/** Starts an app, or brings it forward. `messageId` is the app's, or that of one of its info messages. */
export function openWebxdc(accountId: number, messageId: number, href: string | null): Promise<void> {
  return invoke('webxdc.open', { accountId, messageId, href })
}

/** What is done in the app goes out with it when the draft is sent. */
export async function tryDraftApp(chat: ChatRef): Promise<void> {
  const messageId = await invoke('drafts.stage', chat)
  if (messageId === null) throw new UserError(t('webxdc.gone'))
  await openWebxdc(chat.accountId, messageId, null)
}

/** It opens at once, so that it can be filled in before anyone sees it. */
async function attachBundled(chat: ChatRef, name: 'poll' | 'checklist'): Promise<void> {
  const response = await fetch(`/apps/${name}.xdc`)
  await attachFiles(chat, [new File([await response.blob()], `${name}.xdc`)])
  const apps = getDraft(chat).attachments.filter(({ viewType }) => viewType === 'Webxdc')
  // Only a draft's first app can be tried.
  if (apps.length === 1 && apps[0]?.name === `${name}.xdc`) await tryDraftApp(chat)
}

export async function webxdcActions(chat: ChatRef): Promise<MenuItem[]> {
  return [
    { label: t('webxdc.poll'), icon: ChartBarBig, run: () => attachBundled(chat, 'poll') },
    { label: t('webxdc.checklist'), icon: ListChecks, run: () => attachBundled(chat, 'checklist') },
    {
      label: t('webxdc.recent'),
      icon: History,
      run: async () => (await import('./RecentApps.tsx')).showRecentApps(chat),
    },
  ]
}
