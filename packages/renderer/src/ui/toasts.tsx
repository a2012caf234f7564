import { t } from '@estuary/shared/i18n'
import { X } from 'lucide-react'
import { useLayoutEffect, useRef } from 'react'
import { createPortal } from 'react-dom'
import { create } from 'zustand'
import { IconButton } from './Button.tsx'
import { useDialogs } from './dialogs.tsx'
import { ErrorNote } from './feedback.tsx'
import styles from './toasts.module.css'

const TOAST_MS = 3500
const MOST_AT_ONCE = 3

type Toast = { kind: 'text'; text: string } | { kind: 'error'; error: unknown; fallback?: string }

const useToasts = create<{ toasts: (Toast & { id: number })[]; announcement: string }>(() => ({
  toasts: [],
  announcement: '',
}))
let lastId = 0

const dismiss = (id: number) =>
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((other) => other.id !== id) }))

function add(entry: Toast): number {
  useToasts.setState(({ toasts }) => ({
    toasts: [...toasts, { ...entry, id: ++lastId }].slice(-MOST_AT_ONCE),
  }))
  return lastId
}

/** A short confirmation that goes by itself. */
export function toast(text: string): void {
  setTimeout(dismiss, TOAST_MS, add({ kind: 'text', text }))
}

/** An error stays until it is dismissed. `fallback` is the sentence for one that brings none. */
export function showError(error: unknown, fallback?: string): void {
  add({ kind: 'error', error, fallback })
}

/** Runs what the user asked for, and shows its error if it fails. */
export function attempt(action: () => unknown, fallback?: string): void {
  void (async () => await action())().catch((error: unknown) => showError(error, fallback))
}

/** Says something to screen readers only. */
export const announce = (announcement: string): void => useToasts.setState({ announcement })

export function Toasts() {
  const { toasts, announcement } = useToasts()
  const dialogs = useDialogs((state) => state.open)
  const ref = useRef<HTMLDivElement>(null)

  // Everything outside the topmost dialog is inert, so the toasts move into it.
  useLayoutEffect(() => {
    const host = Array.from(document.querySelectorAll('dialog:modal')).at(-1) ?? document.body
    host.append(container)
    ref.current?.togglePopover(toasts.length > 0)
  }, [dialogs, toasts])

  return createPortal(
    <>
      <div aria-live="polite" className="visually-hidden">
        {announcement}
      </div>
      <div ref={ref} popover="manual" aria-live="polite" className={styles.toasts}>
        {toasts.map((entry) =>
          entry.kind === 'text' ? (
            <p key={entry.id} role="status" className={styles.text}>
              {entry.text}
            </p>
          ) : (
            <div key={entry.id} className={styles.error}>
              <ErrorNote error={entry.error} fallback={entry.fallback} />
              <IconButton small icon={X} label={t('common.dismiss')} onClick={() => dismiss(entry.id)} />
            </div>
          ),
        )}
      </div>
    </>,
    container,
  )
}

const container = document.createElement('div')
