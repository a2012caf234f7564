import type { T } from '@deltachat/jsonrpc-client'
import { Signal } from '@estuary/shared/core'
import { type ChatRef, type Draft, EMPTY_DRAFT, mergeDrafts, splitDraft } from '@estuary/shared/drafts'
import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { LIMITS } from '@estuary/shared/limits'
import { invokeSync } from '../../core/bridge.ts'
import { stageFile } from '../../core/files.ts'
import { showError, toast } from '../../ui/toasts.tsx'
import { isEditing, setEdit } from './editing.ts'
import { getDraft, showDraft, updateDraft } from './store.ts'

export const focusRequests = new Signal()
export const focusComposer = (): void => focusRequests.emit()

/** During an edit the draft is out of sight, and a change to it would go unnoticed. */
function isBusyEditing(chat: ChatRef): boolean {
  if (isEditing(chat)) toast(t('composer.finishEdit'))
  return isEditing(chat)
}

export function editMessage(chat: ChatRef, { id, text }: T.Message): void {
  if (!isBusyEditing(chat)) setEdit(chat, { messageId: id, text })
  focusComposer()
}

/** Adds to what the composer of a chat holds, and never replaces it. */
export function addToDraft(chat: ChatRef, addition: Partial<Draft>): void {
  updateDraft(chat, mergeDrafts(getDraft(chat), { ...EMPTY_DRAFT, ...addition }))
  focusComposer()
}

/** A file that cannot be attached gets its own error, and the others are still attached. */
export async function attachFiles(chat: ChatRef, files: File[], { asFiles = false } = {}): Promise<void> {
  if (isBusyEditing(chat)) return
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
  if (!isBusyEditing(chat)) updateDraft(chat, { quoteId: messageId })
  focusComposer()
}

/** Synchronous, so a second Enter finds the composer empty. If it throws, the draft is untouched. */
export function sendDraft(chat: ChatRef): void {
  const draft = { ...getDraft(chat), text: getDraft(chat).text.trimEnd() }
  if (splitDraft(draft).length === 0) return
  invokeSync('drafts.send', { chat, draft })
  showDraft(chat, EMPTY_DRAFT)
}
