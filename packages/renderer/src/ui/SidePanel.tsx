import { t } from '@estuary/shared/i18n'
import { X } from 'lucide-react'
import { type ReactNode, useEffect, useRef } from 'react'
import { IconButton } from './Button.tsx'
import styles from './SidePanel.module.css'

/** A column beside the conversation, or above it in a narrow window. It takes the focus and gives it back. */
export function SidePanel({
  title,
  onClose,
  children,
}: {
  title: string
  onClose: () => void
  children: ReactNode
}) {
  const ref = useRef<HTMLElement>(null)
  useEffect(() => {
    const opener = document.activeElement
    ref.current?.focus()
    return () => {
      if (document.activeElement === document.body && opener instanceof HTMLElement) opener.focus()
    }
  }, [])

  return (
    <aside ref={ref} tabIndex={-1} aria-label={title} className={styles.panel}>
      <div className={styles.header}>
        <h2 className="ellipsis">{title}</h2>
        <IconButton icon={X} label={t('common.closePanel')} onClick={onClose} />
      </div>
      <div className={styles.body}>{children}</div>
    </aside>
  )
}
