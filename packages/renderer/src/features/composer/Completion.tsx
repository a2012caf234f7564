import type { T } from '@deltachat/jsonrpc-client'
import { t } from '@estuary/shared/i18n'
import { type KeyboardEvent, type RefObject, useId, useState } from 'react'
import { Avatar } from '../../ui/Avatar.tsx'
import { attempt } from '../../ui/toasts.tsx'
import styles from './Composer.module.css'
import { insertText } from './insert-text.ts'
import { suggest, type Suggestion } from './suggestions.ts'

const LOOK_BACK_CHARS = 60

const textBeforeCaret = (field: HTMLTextAreaElement | null) =>
  field?.value.slice(Math.max(0, field.selectionStart - LOOK_BACK_CHARS), field.selectionStart) ?? ''

/** `:name:` and `@name` completion for a text field. */
export function useCompletion(
  accountId: number,
  chat: T.FullChat,
  field: RefObject<HTMLTextAreaElement | null>,
) {
  const listId = useId()
  const [open, setOpen] = useState<{ before: string; suggestions: Suggestion[]; index: number } | null>(null)

  function accept({ text, length }: Suggestion) {
    setOpen(null)
    insertText(field.current, text, length)
  }

  async function update() {
    const before = textBeforeCaret(field.current)
    const suggestions = await suggest(accountId, chat, before)
    if (textBeforeCaret(field.current) !== before) return
    if (suggestions[0]?.certain) accept(suggestions[0])
    else setOpen(suggestions.length > 0 ? { before, suggestions, index: 0 } : null)
  }

  /** True if the key was for the list. */
  function handleKey(event: KeyboardEvent): boolean {
    if (!open) return false
    if (open.before !== textBeforeCaret(field.current)) {
      setOpen(null)
      return false
    }
    const { suggestions, index } = open
    const step = { ArrowDown: 1, ArrowUp: suggestions.length - 1 }[event.key]
    const chosen = suggestions[index]
    if (step !== undefined) setOpen({ ...open, index: (index + step) % suggestions.length })
    else if (event.key === 'Escape') setOpen(null)
    else if ((event.key === 'Enter' || event.key === 'Tab') && chosen) accept(chosen)
    else return false
    event.preventDefault()
    return true
  }

  const list = open && (
    <div id={listId} role="listbox" aria-label={t('composer.suggestions')} className={styles.suggestions}>
      {open.suggestions.map((suggestion, index) => {
        const { lead, label } = suggestion
        return (
          <div
            key={index}
            id={`${listId}${index}`}
            role="option"
            aria-selected={index === open.index}
            onMouseDown={(event) => {
              event.preventDefault()
              accept(suggestion)
            }}
          >
            {typeof lead === 'string' ? (
              <span className={styles.glyph}>{lead}</span>
            ) : (
              <Avatar name={label} color={lead.color} image={lead.profileImage} size={24} />
            )}
            <bdi className="ellipsis">{label}</bdi>
          </div>
        )
      })}
    </div>
  )

  const fieldProps = {
    'aria-controls': open ? listId : undefined,
    'aria-activedescendant': open ? `${listId}${open.index}` : undefined,
    onBlur: () => setOpen(null),
  }
  return { list, fieldProps, handleKey, handleInput: () => attempt(update) }
}
