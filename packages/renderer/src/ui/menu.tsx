import clsx from 'clsx'
import type { LucideIcon } from 'lucide-react'
import type { MouseEvent, ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { create } from 'zustand'
import { moveFocusByKey } from '../lib/keys.ts'
import styles from './menu.module.css'
import { anchorOf, Popover } from './Popover.tsx'
import { attempt } from './toasts.tsx'

export interface Action {
  label: string
  icon: LucideIcon
  danger?: boolean
  /** An error that it throws or rejects with is shown to the user. */
  run(): unknown
}

/** Falsy entries are left out, so that conditions can stand in the list. */
export type MenuItem = Action | 'separator' | false | null | undefined

const useFloating = create<{ content: ReactNode }>(() => ({ content: null }))
let lastId = 0

/** Shows one floating thing at a time. `close` acts at once, so the focus is back before whatever follows. */
export function showPopover(render: (close: () => void) => ReactNode): void {
  const close = () => flushSync(() => useFloating.setState({ content: null }))
  useFloating.setState({
    content: (
      <div key={++lastId} hidden>
        {render(close)}
      </div>
    ),
  })
}

export function Popovers() {
  return <>{useFloating((state) => state.content)}</>
}

/** For a click on a button, or for a `contextmenu` event. `header` goes above the items. */
export function showMenu(
  at: MouseEvent | DOMRect,
  items: MenuItem[],
  header?: (close: () => void) => ReactNode,
): void {
  if (!(at instanceof DOMRect)) at.preventDefault()
  const anchor = at instanceof DOMRect ? at : anchorOf(at)
  const entries = items
    .filter((item) => !!item)
    .filter((item, index, all) => item !== 'separator' || (index > 0 && typeof all[index + 1] === 'object'))

  showPopover((close) => (
    <Popover
      role="menu"
      anchor={anchor}
      onClose={close}
      className={styles.menu}
      onKeyDown={(event) => (event.key === 'Tab' ? close() : moveFocusByKey(event, '[role=menuitem]'))}
    >
      {header?.(close)}
      {entries.map((entry, index) =>
        entry === 'separator' ? (
          <hr key={index} />
        ) : (
          <button
            key={index}
            type="button"
            role="menuitem"
            className={clsx(styles.item, entry.danger && styles.danger)}
            onClick={() => {
              close()
              attempt(() => entry.run())
            }}
          >
            <entry.icon size={17} />
            {entry.label}
          </button>
        ),
      )}
    </Popover>
  ))
}

/** The same actions laid out in place, as in a side panel. */
export function ActionList({ items }: { items: (Action | false | null | undefined)[] }) {
  return (
    <div className={styles.list}>
      {items
        .filter((item) => !!item)
        .map((item) => (
          <button
            key={item.label}
            type="button"
            className={clsx(styles.item, item.danger && styles.danger)}
            onClick={() => attempt(() => item.run())}
          >
            <item.icon size={18} />
            {item.label}
          </button>
        ))}
    </div>
  )
}
