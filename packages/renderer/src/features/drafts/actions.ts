import { Signal } from '@estuary/shared/core'
import { type ChatRef, type Draft, EMPTY_DRAFT, mergeDrafts, splitDraft } from '@estuary/shared/drafts'
import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { LIMITS } from '@estuary/shared/limits'
import { invokeSync } from '../../core/bridge.ts'
import { stageFile } from '../../core/files.ts'
import { showError } from '../../ui/toasts.tsx'
import { getDraft, showDraft, updateDraft } from './store.ts'

export const focusRequests = new Signal()
export const focusComposer = (): void => focusRequests.emit()

/** Adds to what the composer of a chat holds, and never replaces it. */
export function addToDraft(chat: ChatRef, addition: Partial<Draft>): void {
  updateDraft(chat, mergeDrafts(getDraft(chat), { ...EMPTY_DRAFT, ...addition }))
  focusComposer()
}

/** A file that cannot be attached gets its own error, and the others are still attached. */
export async function attachFiles(chat: ChatRef, files: File[], { asFiles = false } = {}): Promise<void> {
  for (const file of files) {
    if (getDraft(chat).attachments.length >= LIMITS.attachmentsPerDraft) {
      return showError(new UserError(t('composer.tooManyFiles', { limit: LIMITS.attachmentsPerDraft })))
    }
    try {
      const staged = await stageFile(file)
      addToDraft(chat, {
        attachments: [asFiles && staged.viewType === 'Image' ? { ...staged, viewType: 'File' } : staged],
      })
    } catch (error) {
      showError(error)
    }
  }
}

export function replyTo(chat: ChatRef, messageId: number): void {
  updateDraft(chat, { quoteId: messageId })
  focusComposer()
}

/** Synchronous, so a second Enter finds the composer empty. If it throws, the draft is untouched. */
export function sendDraft(chat: ChatRef): void {
  const draft = { ...getDraft(chat), text: getDraft(chat).text.trimEnd() }
  if (splitDraft(draft).length === 0) return
  invokeSync('drafts.send', { chat, draft, remaining: EMPTY_DRAFT })
  showDraft(chat, EMPTY_DRAFT)
}

/** Sends a message and leaves the draft as it is. */
export function sendAlone(chat: ChatRef, message: Partial<Draft>): void {
  invokeSync('drafts.send', { chat, draft: { ...EMPTY_DRAFT, ...message }, remaining: getDraft(chat) })
}
