import clsx from 'clsx'
import type { LucideIcon } from 'lucide-react'
import { type KeyboardEvent, type ReactNode, useId } from 'react'
import styles from './Tabs.module.css'

interface Props<Id extends string> {
  label: string
  tabs: { id: Id; label: string; icon?: LucideIcon }[]
  value: Id
  onChange: (id: Id) => void
  /** Puts the tabs beside their panel, where there is room. */
  vertical?: boolean
  children: ReactNode
}

export function Tabs<Id extends string>({ label, tabs, value, onChange, vertical, children }: Props<Id>) {
  const prefix = useId()

  function step(event: KeyboardEvent) {
    const forward = document.dir === 'rtl' ? -1 : 1
    const by = { ArrowDown: 1, ArrowUp: -1, ArrowRight: forward, ArrowLeft: -forward }[event.key]
    const next = by && tabs.at((tabs.findIndex((tab) => tab.id === value) + by) % tabs.length)
    if (!next) return
    event.preventDefault()
    onChange(next.id)
    document.getElementById(prefix + next.id)?.focus()
  }

  return (
    <div className={clsx(styles.tabs, vertical && styles.vertical)}>
      <div role="tablist" aria-label={label} className={styles.list}>
        {tabs.map(({ id, label: text, icon: Icon }) => (
          <button
            key={id}
            id={prefix + id}
            type="button"
            role="tab"
            aria-selected={id === value}
            tabIndex={id === value ? 0 : -1}
            onClick={() => onChange(id)}
            onKeyDown={step}
          >
            {Icon && <Icon size={18} />}
            {text}
          </button>
        ))}
      </div>
      <div key={value} role="tabpanel" aria-labelledby={prefix + value} tabIndex={0} className={styles.panel}>
        {children}
      </div>
    </div>
  )
}
