import { LayoutGrid } from 'lucide-react'
import styles from './parts.module.css'

export function AppIcon({ icon, size }: { icon: string | null | undefined; size: number }) {
  return (
    <span className={styles.icon} style={{ inlineSize: size, blockSize: size }}>
      {icon ? <img src={icon} alt="" draggable={false} /> : <LayoutGrid size={size / 2} />}
    </span>
  )
}
