import type { ChatRef } from '@estuary/shared/drafts'
import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { useEffect } from 'react'
import { chats, messageIds, messages } from '../../core/caches.ts'
import { rpc } from '../../core/client.ts'
import { attempt, showError } from '../../ui/toasts.tsx'
import {
  adoptDraft,
  editMessage,
  sendDraft,
  setEdit,
  updateDraft,
  useDraft,
  useEdit,
} from '../drafts/index.ts'
import { canEdit, isOwn } from '../message/index.ts'

/** How far back Up looks for an own message. */
const LOOK_BACK = 50

/** What the text field stands for: the chat's draft, or an edit in front of it. */
export function useComposing(chat: ChatRef, onSent: () => void) {
  const { accountId, chatId } = chat
  const draft = useDraft(chat, (whole) => whole)
  const edit = useEdit(chat)
  // If the core is restarting, its draft is taken over the next time that the chat opens.
  useEffect(() => void adoptDraft(chat).catch(() => {}), [chat])

  function submit() {
    if (!edit) {
      return attempt(() => {
        sendDraft(chat)
        onSent()
      }, t('composer.notSent'))
    }
    if (!edit.text.trim()) return showError(new UserError(t('composer.emptyEdit')))
    setEdit(chat, undefined)
    rpc.sendEditRequest(accountId, edit.messageId, edit.text.trimEnd()).catch((error: unknown) => {
      setEdit(chat, edit)
      showError(error, t('composer.editFailed'))
    })
  }

  async function editLast() {
    const recent = (await messageIds.get(accountId, chatId)).slice(-LOOK_BACK)
    const [info] = await Promise.all([chats.get(accountId, chatId), messages.fetch(accountId, recent)])
    const last = recent
      .map((id) => messages.peek(accountId, id).value)
      .findLast((message) => message && isOwn(message) && !message.isInfo)
    if (last && canEdit(last, info)) editMessage(chat, last)
  }

  /** Ends an edit or drops the quote. False if there was neither. */
  function cancel(): boolean {
    if (edit) setEdit(chat, undefined)
    else if (draft.quoteId !== null) updateDraft(chat, { quoteId: null })
    return edit !== undefined || draft.quoteId !== null
  }

  return {
    text: (edit ?? draft).text,
    setText: (text: string) => (edit ? setEdit(chat, { ...edit, text }) : updateDraft(chat, { text })),
    isEditing: edit !== undefined,
    isBlank: !edit && draft.text === '' && draft.attachments.length === 0,
    submit,
    editLast,
    cancel,
  }
}
