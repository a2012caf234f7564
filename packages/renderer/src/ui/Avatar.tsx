import { fileUrl } from '@estuary/shared/files'
import styles from './Avatar.module.css'
import { tint } from './tint.ts'

interface Props {
  name: string
  color: string
  /** The path of a blob or a staged file. */
  image?: string | null
  size?: number
  /** Marks someone who was seen a moment ago. */
  present?: boolean
}

const initialOf = (name: string) =>
  /\p{L}|\p{N}|\p{Extended_Pictographic}/u.exec(name)?.[0].toLocaleUpperCase() ?? '#'

/** Decoration: the name must stand beside it as text. */
export function Avatar({ name, color, image, size = 44, present }: Props) {
  return (
    <span
      aria-hidden
      className={styles.avatar}
      data-initial={image ? undefined : initialOf(name)}
      data-present={present || undefined}
      style={{ ...tint(color), fontSize: size }}
    >
      {image && <img src={fileUrl(image)} alt="" decoding="async" draggable={false} />}
    </span>
  )
}
