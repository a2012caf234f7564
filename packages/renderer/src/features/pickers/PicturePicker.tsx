import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { Camera, ImagePlus, Trash2 } from 'lucide-react'
import type { MouseEvent } from 'react'
import { stageFile } from '../../core/files.ts'
import { pickFiles } from '../../lib/pick-files.ts'
import { Avatar } from '../../ui/Avatar.tsx'
import { showMenu } from '../../ui/menu.tsx'
import { attempt } from '../../ui/toasts.tsx'
import styles from './pickers.module.css'

interface Props {
  name: string
  color: string
  image: string | null
  size?: number
  onChange: (path: string | null) => unknown
}

/** An avatar that is a button to choose or remove its picture. */
export function PicturePicker({ onChange, size = 72, ...avatar }: Props) {
  async function pick() {
    const [file] = await pickFiles({ accept: 'image/png,image/jpeg,image/webp,image/gif' })
    if (!file) return
    const bitmap = await createImageBitmap(file, { resizeWidth: 8 }).catch((error: unknown) => {
      throw new UserError(t('files.notImage', { name: file.name }), error)
    })
    bitmap.close()
    await onChange((await stageFile(file)).path)
  }

  function handleClick(event: MouseEvent) {
    if (!avatar.image) return attempt(pick)
    showMenu(event, [
      { label: t('common.choosePicture'), icon: ImagePlus, run: pick },
      { label: t('common.removePicture'), icon: Trash2, danger: true, run: () => onChange(null) },
    ])
  }

  return (
    <button
      type="button"
      aria-label={t('common.changePicture')}
      title={t('common.changePicture')}
      className={styles.picture}
      onClick={handleClick}
    >
      <Avatar {...avatar} size={size} />
      <Camera size={24} />
    </button>
  )
}
