import type { T } from '@deltachat/jsonrpc-client'
import { Signal } from '@estuary/shared/core'
import type { ChatRef } from '@estuary/shared/drafts'
import { t } from '@estuary/shared/i18n'
import { Check, Mic, SendHorizontal, Smile } from 'lucide-react'
import { type ClipboardEvent, type KeyboardEvent, useRef, useState } from 'react'
import { rpc } from '../../core/client.ts'
import { useSetting } from '../../core/host.ts'
import { isComposing } from '../../lib/keys.ts'
import { IconButton } from '../../ui/Button.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { attachFiles } from '../drafts/index.ts'
import { loadEmojiPicker } from '../emoji/index.ts'
import { AttachButton } from './AttachButton.tsx'
import { useCompletion } from './Completion.tsx'
import styles from './Composer.module.css'
import { DraftExtras } from './DraftExtras.tsx'
import { insertText } from './insert-text.ts'
import { useComposing } from './use-composing.ts'
import { useFieldFocus } from './use-field-focus.ts'
import { VoiceRecorder } from './VoiceRecorder.tsx'

/** Page Up and Page Down in the field turn the pages of the chat. */
export const pageRequests = new Signal<1 | -1>()

export function Composer({ chat, info, onSent }: { chat: ChatRef; info: T.FullChat; onSent: () => void }) {
  const field = useRef<HTMLTextAreaElement>(null)
  const composing = useComposing(chat, onSent)
  const completion = useCompletion(chat.accountId, info, field)
  const sendKey = useSetting('sendKey')
  const [recording, setRecording] = useState(false)

  useFieldFocus(field, !recording)

  function handleKey(event: KeyboardEvent) {
    if (isComposing(event) || completion.handleKey(event)) return
    const withModifier = event.ctrlKey || event.metaKey
    if (event.key === 'Enter' && (withModifier || (sendKey === 'enter' && !event.shiftKey && !event.altKey)))
      composing.submit()
    else if (event.key === 'ArrowUp' && composing.isBlank && !withModifier && !event.altKey)
      attempt(composing.editLast)
    else if (event.key === 'PageUp' || event.key === 'PageDown')
      pageRequests.emit(event.key === 'PageUp' ? -1 : 1)
    else if (event.key !== 'Escape' || !composing.cancel()) return
    event.preventDefault()
  }

  function handlePaste(event: ClipboardEvent) {
    const files = Array.from(event.clipboardData.files)
    // Office programs add a picture of the text that was copied.
    const isPictureOfText =
      event.clipboardData.types.includes('text/html') && event.clipboardData.getData('text/plain') !== ''
    if (files.length === 0 || isPictureOfText) return
    event.preventDefault()
    void attachFiles(chat, files)
  }

  async function pickEmoji(anchor: DOMRect) {
    const send = (path: string) => rpc.sendSticker(chat.accountId, chat.chatId, path).then(onSent)
    const { showEmojiPicker } = await loadEmojiPicker()
    showEmojiPicker(anchor, {
      onPick: (emoji) => insertText(field.current, emoji),
      stickers: { accountId: chat.accountId, send },
    })
  }

  if (recording) return <VoiceRecorder chat={chat} onSent={onSent} onDone={() => setRecording(false)} />
  return (
    <div className={styles.composer} data-composer>
      {completion.list}
      <DraftExtras chat={chat} />
      <div className={styles.row}>
        {!composing.isEditing && <AttachButton chat={chat} />}
        <textarea
          ref={field}
          rows={1}
          aria-label={t('composer.label')}
          placeholder={t(info.isEncrypted ? 'composer.placeholder' : 'composer.placeholderPlain')}
          value={composing.text}
          {...completion.fieldProps}
          onChange={(event) => {
            composing.setText(event.target.value)
            completion.handleInput()
          }}
          onKeyDown={handleKey}
          onPaste={handlePaste}
        />
        <IconButton
          icon={Smile}
          label={t('composer.emoji')}
          onClick={({ currentTarget }) => attempt(() => pickEmoji(currentTarget.getBoundingClientRect()))}
        />
        {composing.isBlank ? (
          <IconButton icon={Mic} label={t('composer.record')} onClick={() => setRecording(true)} />
        ) : (
          <IconButton
            variant="primary"
            icon={composing.isEditing ? Check : SendHorizontal}
            label={t(composing.isEditing ? 'composer.saveEdit' : 'composer.send')}
            onClick={() => {
              composing.submit()
              field.current?.focus()
            }}
          />
        )}
      </div>
    </div>
  )
}
