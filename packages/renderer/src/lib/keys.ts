import type { KeyboardEvent } from 'react'

/** The index that an arrow key, Home, End or a page key moves to in a list, or null for any other key. */
export function indexAfterKey(key: string, index: number, count: number): number | null {
  const moves: Record<string, number> = {
    ArrowDown: index + 1,
    ArrowUp: index - 1,
    PageDown: index + 8,
    PageUp: index - 8,
    Home: 0,
    End: count - 1,
  }
  const next = moves[key]
  return next === undefined || count === 0 ? null : Math.max(0, Math.min(count - 1, next))
}

/** Whether the key belongs to an input method that is composing text, as Enter does when it confirms a word. */
export const isComposing = (event: KeyboardEvent): boolean =>
  event.nativeEvent.isComposing || event.key === 'Process'

/** Moves the focus among the elements that match `selector` inside the handler's element. */
export function moveFocusByKey(event: KeyboardEvent<HTMLElement>, selector: string): void {
  const items = Array.from(event.currentTarget.querySelectorAll<HTMLElement>(selector))
  const next = indexAfterKey(
    event.key,
    items.findIndex((item) => item.contains(document.activeElement)),
    items.length,
  )
  if (next === null || event.altKey) return
  event.preventDefault()
  items[next]?.focus()
}
