import clsx from 'clsx'
import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  type Ref,
  useEffect,
  useEffectEvent,
  useId,
  useImperativeHandle,
  useRef,
  useState,
} from 'react'
import { Virtualizer, type VirtualizerHandle } from 'virtua'
import { indexAfterKey, isComposing } from '../lib/keys.ts'
import styles from './ListBox.module.css'
import { anchorOf } from './Popover.tsx'

export interface ListBoxHandle {
  /** Lets a search field above the list drive it with the arrow keys and Enter. */
  handleKey(event: KeyboardEvent): void
}

interface Props<Item> {
  ref?: Ref<ListBoxHandle>
  label: string
  items: readonly Item[]
  keyOf: (item: Item) => string | number
  /** The usual height of a row. */
  rowHeight: number
  isSelected?: (item: Item) => boolean
  multiple?: boolean
  /** Marks the row that Enter would pick even while the focus is elsewhere. */
  showCursor?: boolean
  /** A title to put above the row. */
  headingOf?: (item: Item, index: number) => string | undefined
  onPick: (item: Item) => void
  onMenu?: (item: Item, anchor: DOMRect) => void
  children: (item: Item) => ReactNode
}

/** A virtual list of options with one tab stop. */
export function ListBox<Item>({
  ref,
  label,
  items,
  keyOf,
  rowHeight,
  isSelected,
  multiple,
  showCursor,
  headingOf,
  onPick,
  onMenu,
  children,
}: Props<Item>) {
  const prefix = useId()
  const list = useRef<VirtualizerHandle>(null)
  // A key and not an index, so that the cursor stays on its row when the list is sorted anew.
  const [cursorKey, setCursorKey] = useState<string | number>()
  const cursor = Math.max(
    0,
    items.findIndex((item) => keyOf(item) === cursorKey),
  )
  const current = items[cursor]
  const idOf = (item: Item) => `${prefix}${keyOf(item)}`

  const selected = multiple || !isSelected ? undefined : items.find(isSelected)
  const selectedKey = selected === undefined ? undefined : keyOf(selected)
  const reveal = useEffectEvent(
    () =>
      selected !== undefined && list.current?.scrollToIndex(items.indexOf(selected), { align: 'nearest' }),
  )
  useEffect(() => void reveal(), [selectedKey])

  function handleKey(event: KeyboardEvent) {
    const inField = event.target instanceof HTMLInputElement
    if (isComposing(event) || event.altKey || (inField && ['Home', 'End', ' '].includes(event.key))) return
    const index = indexAfterKey(event.key, cursor, items.length)
    const next = index === null ? undefined : items[index]
    if (index !== null && next !== undefined) {
      setCursorKey(keyOf(next))
      list.current?.scrollToIndex(index, { align: 'nearest' })
    } else if ((event.key === 'Enter' || event.key === ' ') && current !== undefined) onPick(current)
    else return
    event.preventDefault()
  }
  useImperativeHandle(ref, () => ({ handleKey }))

  function openMenu(event: MouseEvent, item: Item | undefined) {
    if (!onMenu || item === undefined) return
    event.preventDefault()
    event.stopPropagation()
    onMenu(
      item,
      (event.button !== 2 && document.getElementById(idOf(item))?.getBoundingClientRect()) || anchorOf(event),
    )
  }

  return (
    <div
      role="listbox"
      tabIndex={0}
      aria-label={label}
      aria-multiselectable={multiple}
      aria-activedescendant={current === undefined ? undefined : idOf(current)}
      className={clsx(styles.list, showCursor && styles.showCursor)}
      onKeyDown={handleKey}
      onContextMenu={(event) => event.button !== 2 && openMenu(event, current)}
    >
      <Virtualizer
        ref={list}
        data={items}
        itemSize={rowHeight}
        bufferSize={rowHeight * 2}
        keepMounted={current === undefined ? [] : [cursor]}
      >
        {(item, index) => (
          <div key={keyOf(item)} data-heading={headingOf?.(item, index)} className={styles.slot}>
            <div
              id={idOf(item)}
              role="option"
              aria-selected={isSelected?.(item) ?? false}
              aria-posinset={index + 1}
              aria-setsize={items.length}
              data-cursor={index === cursor || undefined}
              className={styles.option}
              style={{ minBlockSize: rowHeight }}
              onClick={() => {
                setCursorKey(keyOf(item))
                onPick(item)
              }}
              onContextMenu={(event) => openMenu(event, item)}
            >
              {children(item)}
            </div>
          </div>
        )}
      </Virtualizer>
    </div>
  )
}

interface RowProps {
  lead: ReactNode
  title: ReactNode
  /** A small icon right after the title. */
  mark?: ReactNode
  subtitle?: ReactNode
  trail?: ReactNode
}

/** The usual content of a row: a picture, one or two lines, and something at the end. */
export function RowContent({ lead, title, mark, subtitle, trail }: RowProps) {
  return (
    <span className={styles.content}>
      {lead}
      <span className={styles.lines}>
        <span className={styles.title}>
          <bdi className="ellipsis">{title}</bdi>
          {mark}
        </span>
        {subtitle && <bdi className="ellipsis muted">{subtitle}</bdi>}
      </span>
      {trail}
    </span>
  )
}
