import { chatKey, type ChatRef, type Draft, EMPTY_DRAFT, mergeDrafts } from '@estuary/shared/drafts'
import { fromProblem } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { create } from 'zustand'
import { invoke, listen } from '../../core/bridge.ts'
import { showError } from '../../ui/toasts.tsx'

const useDrafts = create<{ drafts: Record<string, Draft>; waiting: ChatRef[] }>(() => ({
  drafts: {},
  waiting: [],
}))

export const getDraft = (chat: ChatRef): Draft => useDrafts.getState().drafts[chatKey(chat)] ?? EMPTY_DRAFT

export function useDraft<Part>(chat: ChatRef, select: (draft: Draft) => Part): Part {
  return useDrafts(({ drafts }) => select(drafts[chatKey(chat)] ?? EMPTY_DRAFT))
}

/** How many sent messages the core has not taken yet. */
export function useWaitingCount(chat: ChatRef): number {
  return useDrafts(({ waiting }) => waiting.filter((other) => chatKey(other) === chatKey(chat)).length)
}

/** Changes what the composer shows, without telling main. */
export function showDraft(chat: ChatRef, draft: Draft): void {
  useDrafts.setState(({ drafts }) => ({ drafts: { ...drafts, [chatKey(chat)]: draft } }))
}

/** Main gets every change at once, so a crash of this page loses nothing. */
export function updateDraft(chat: ChatRef, change: Partial<Draft>): void {
  const draft = { ...getDraft(chat), ...change }
  showDraft(chat, draft)
  invoke('drafts.save', { chat, draft }).catch(showError)
}

/** Takes over a draft that only the core has, the first time that its chat is opened. */
export async function adoptDraft(chat: ChatRef): Promise<void> {
  if (chatKey(chat) in useDrafts.getState().drafts) return
  const draft = await invoke('drafts.adopt', chat)
  if (draft) updateDraft(chat, mergeDrafts(draft, getDraft(chat)))
}

export async function loadDrafts(): Promise<void> {
  listen('drafts.waiting', (waiting) => useDrafts.setState({ waiting }))
  listen('drafts.returned', ({ chat, draft, problem }) => {
    updateDraft(chat, mergeDrafts(draft, getDraft(chat)))
    showError(fromProblem(problem), t('composer.notSent'))
  })
  const saved = await invoke('drafts.all')
  useDrafts.setState({ drafts: Object.fromEntries(saved.map(({ chat, draft }) => [chatKey(chat), draft])) })
}
