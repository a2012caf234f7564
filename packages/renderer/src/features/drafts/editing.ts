import { chatKey, type ChatRef } from '@estuary/shared/drafts'
import { create } from 'zustand'

interface Edit {
  messageId: number
  text: string
}

/** An edit stands in front of the draft and never touches it, so the draft returns afterwards. */
const useEdits = create<Record<string, Edit | undefined>>(() => ({}))

export const useEdit = (chat: ChatRef): Edit | undefined => useEdits((edits) => edits[chatKey(chat)])
export const setEdit = (chat: ChatRef, edit: Edit | undefined): void =>
  useEdits.setState({ [chatKey(chat)]: edit })

export const isEditing = (chat: ChatRef): boolean => useEdits.getState()[chatKey(chat)] !== undefined
