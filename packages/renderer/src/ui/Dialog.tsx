import { t } from '@estuary/shared/i18n'
import clsx from 'clsx'
import { X } from 'lucide-react'
import { type ReactNode, useId, useLayoutEffect, useRef } from 'react'
import { IconButton } from './Button.tsx'
import styles from './Dialog.module.css'

interface Props {
  title: string
  onClose: () => void
  /** Makes the dialog a form: Enter in a field, or a button of type `submit`, calls it. */
  onSubmit?: () => void
  actions?: ReactNode
  /** `list` has a fixed height and no padding, `large` also more width, and `full` covers the window. */
  size?: 'normal' | 'wide' | 'list' | 'large' | 'full'
  children?: ReactNode
}

/** Keeps a modal `dialog` open while mounted. The focus goes to `data-autofocus`, and afterwards back to where it was. */
function useModal() {
  const ref = useRef<HTMLDialogElement>(null)
  useLayoutEffect(() => {
    const dialog = ref.current
    const opener = document.activeElement
    dialog?.showModal()
    ;(dialog?.querySelector<HTMLElement>('[data-autofocus]:enabled') ?? dialog)?.focus()
    return () => {
      dialog?.close()
      // React puts the focus back on the removed dialog's element after this commit, so it waits for that.
      queueMicrotask(
        () => document.activeElement === document.body && opener instanceof HTMLElement && opener.focus(),
      )
    }
  }, [])
  return ref
}

export function Dialog({ title, onClose, onSubmit, actions, size = 'normal', children }: Props) {
  const ref = useModal()
  const titleId = useId()
  const Frame = onSubmit ? 'form' : 'div'
  return (
    <dialog
      ref={ref}
      tabIndex={-1}
      aria-labelledby={titleId}
      className={clsx(styles.dialog, styles[size])}
      onKeyDown={(event) => {
        // Handled here and not on `cancel`, which a second Escape would skip, closing the element behind React's back.
        if (event.key !== 'Escape' || event.defaultPrevented || event.nativeEvent.isComposing) return
        event.preventDefault()
        onClose()
      }}
      onCancel={(event) => {
        if (event.target !== event.currentTarget) return
        event.preventDefault()
        onClose()
      }}
    >
      <Frame
        className={styles.frame}
        onSubmit={(event) => {
          if (event.target !== event.currentTarget) return
          event.preventDefault()
          onSubmit?.()
        }}
      >
        <div className={styles.header}>
          <h2 id={titleId} dir="auto">
            {title}
          </h2>
          <IconButton icon={X} label={t('common.close')} onClick={onClose} />
        </div>
        {children && <div className={styles.body}>{children}</div>}
        {actions && <div className={styles.actions}>{actions}</div>}
      </Frame>
    </dialog>
  )
}
