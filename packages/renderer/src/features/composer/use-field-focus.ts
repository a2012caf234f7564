import { type RefObject, useEffect } from 'react'
import { focusRequests } from '../drafts/index.ts'

const TAKES_KEYS = 'input, textarea, select, audio, video, dialog, [popover]'

/** Gives the field the focus when it appears, on request, and when the user starts typing elsewhere. */
export function useFieldFocus(field: RefObject<HTMLTextAreaElement | null>, present: boolean): void {
  useEffect(() => {
    if (!present) return undefined
    function focus() {
      field.current?.focus()
      // After the render that may be putting new text in.
      queueMicrotask(() =>
        field.current?.setSelectionRange(field.current.value.length, field.current.value.length),
      )
    }
    function catchTyping({ key, ctrlKey, metaKey, altKey, target }: KeyboardEvent) {
      const isText = /^\S$/u.test(key) && !ctrlKey && !metaKey && !altKey
      if (isText && target instanceof Element && !target.closest(TAKES_KEYS)) field.current?.focus()
    }

    // Someone who is going through search results keeps their place.
    if (!(document.activeElement instanceof HTMLInputElement && document.activeElement.value)) focus()
    addEventListener('keydown', catchTyping)
    const unsubscribe = focusRequests.on(focus)
    return () => {
      unsubscribe()
      removeEventListener('keydown', catchTyping)
    }
  }, [field, present])
}
