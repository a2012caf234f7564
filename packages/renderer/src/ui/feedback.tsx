import { toProblem } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import clsx from 'clsx'
import { CircleAlert, Info, type LucideIcon, TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import { formatNumber } from '../lib/format.ts'
import { useDebounced } from '../lib/use-debounced.ts'
import styles from './feedback.module.css'

const SPINNER_DELAY_MS = 250
const NOTE_ICONS = { info: Info, warning: TriangleAlert, danger: CircleAlert }

export function Note({ tone = 'info', children }: { tone?: keyof typeof NOTE_ICONS; children: ReactNode }) {
  const Icon = NOTE_ICONS[tone]
  return (
    <div role={tone === 'danger' ? 'alert' : undefined} className={clsx(styles.note, styles[tone])}>
      <Icon size={18} />
      <div>{children}</div>
    </div>
  )
}

/** A plain sentence, with the raw text behind "Details". `fallback` is the sentence for an error that brings none. */
export function ErrorNote({ error, fallback }: { error: unknown; fallback?: string }) {
  if (error === undefined || error === null) return null
  const { message, details } = toProblem(error)
  return (
    <Note tone="danger">
      <p className="prose">{message ?? fallback ?? t('errors.generic')}</p>
      {details && <Details>{details}</Details>}
    </Note>
  )
}

export function Details({ label = t('common.details'), children }: { label?: string; children: string }) {
  return (
    <details className={styles.details}>
      <summary>{label}</summary>
      <pre className="prose" tabIndex={0} dir="ltr">
        {children}
      </pre>
    </details>
  )
}

export function EmptyState({
  icon: Icon,
  title,
  text,
  children,
}: {
  icon: LucideIcon
  title: string
  text?: string
  children?: ReactNode
}) {
  return (
    <div className={styles.empty}>
      <span className={styles.emblem}>
        <Icon size={26} />
      </span>
      <h2>{title}</h2>
      {text && <p className="muted">{text}</p>}
      {children && <div className={styles.offers}>{children}</div>}
    </div>
  )
}

/** Appears only after a moment, so that a quick load shows nothing. */
export function Spinner({ label = t('common.loading') }: { label?: string }) {
  const due = useDebounced(true, SPINNER_DELAY_MS, false)
  return <span role="status" aria-label={label} className={styles.spinner} data-due={due || undefined} />
}

/** `value` runs from 0 to 1. Without one, the length of the task is unknown. */
export function ProgressBar({ label, value }: { label: string; value?: number }) {
  return <progress aria-label={label} className={styles.progress} value={value} />
}

/** Decoration: the count must also be in the accessible name of what carries it. */
export function Badge({ count, quiet }: { count: number; quiet?: boolean }) {
  if (count <= 0) return null
  const text = count > 999 ? `${formatNumber(999)}+` : formatNumber(count)
  return <span aria-hidden data-text={text} className={clsx(styles.badge, quiet && styles.quiet)} />
}
