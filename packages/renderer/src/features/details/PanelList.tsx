import type { ReactNode } from 'react'
import { ListBox } from '../../ui/ListBox.tsx'
import styles from './details.module.css'

const ROW_HEIGHT = 52
const MOST_ROWS = 8.5

interface Props {
  title: string
  ids: number[]
  onPick: (id: number) => void
  onMenu?: (id: number, anchor: DOMRect) => void
  children: (id: number) => ReactNode
}

export function PanelList({ title, ids, ...list }: Props) {
  if (ids.length === 0) return null
  return (
    <div className={styles.list}>
      <h3>{title}</h3>
      <div style={{ blockSize: Math.min(ids.length, MOST_ROWS) * ROW_HEIGHT }}>
        <ListBox label={title} items={ids} keyOf={(id) => id} rowHeight={ROW_HEIGHT} {...list} />
      </div>
    </div>
  )
}
