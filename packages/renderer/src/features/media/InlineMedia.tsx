import type { T } from '@deltachat/jsonrpc-client'
import { fileUrl, safeFileName } from '@estuary/shared/files'
import { t } from '@estuary/shared/i18n'
import { FileText } from 'lucide-react'
import { type SyntheticEvent, useState } from 'react'
import { formatBytes } from '../../lib/format.ts'
import { IconButton } from '../../ui/Button.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { fileActions } from './file-actions.ts'
import { boxOf, isTooLargeToInline } from './kinds.ts'
import styles from './media.module.css'
import { showViewer } from './Viewer.tsx'

interface Props {
  accountId: number
  message: T.Message
}

function pauseOthers({ currentTarget }: SyntheticEvent): void {
  for (const player of document.querySelectorAll<HTMLMediaElement>('audio, video[controls]'))
    if (player !== currentTarget) player.pause()
}

/** The file of a message: shown or played where that is possible, and as a card where it is not. */
export function InlineMedia({ accountId, message }: Props) {
  const [broken, setBroken] = useState(false)
  const { file, viewType } = message
  if (!file) return null
  if (broken) return <FileCard accountId={accountId} message={message} note={t('files.cannotShow')} />
  if (isTooLargeToInline(message))
    return <FileCard accountId={accountId} message={message} note={t('files.hugeImage')} />

  const source = { src: fileUrl(file), onError: () => setBroken(true) }
  const name = message.fileName ?? ''
  switch (viewType) {
    case 'Sticker':
      return <img {...source} alt={t('message.sticker')} className={styles.sticker} style={boxOf(message)} />
    case 'Image':
    case 'Gif':
      return (
        <button
          type="button"
          className={styles.picture}
          style={boxOf(message)}
          onClick={() => attempt(() => showViewer(accountId, message))}
        >
          <img
            {...source}
            alt={t('files.viewImage', { name })}
            decoding="async"
            loading="lazy"
            draggable={false}
          />
        </button>
      )
    case 'Video':
      return (
        <video
          {...source}
          aria-label={name}
          controls
          controlsList="nodownload"
          preload="metadata"
          className={styles.picture}
          style={boxOf(message)}
          onPlay={pauseOthers}
        />
      )
    case 'Audio':
    case 'Voice':
      return (
        <div className={styles.audio}>
          {viewType === 'Audio' && <bdi className="ellipsis muted">{name}</bdi>}
          <audio
            {...source}
            aria-label={viewType === 'Voice' ? t('message.voice') : name}
            controls
            controlsList="nodownload"
            preload="metadata"
            onPlay={pauseOthers}
          />
        </div>
      )
    default:
      return <FileCard accountId={accountId} message={message} />
  }
}

function FileCard({ accountId, message, note }: Props & { note?: string }) {
  const { open, save } = fileActions(accountId, message.id)
  return (
    <div className={styles.file}>
      <button type="button" title={open.label} onClick={() => attempt(() => open.run())}>
        <FileText size={40} />
        <span>
          <bdi className="ellipsis">{safeFileName(message.fileName ?? '')}</bdi>
          <span className="muted">{[formatBytes(message.fileBytes), note].filter(Boolean).join(' · ')}</span>
        </span>
      </button>
      <IconButton small icon={save.icon} label={save.label} onClick={() => attempt(() => save.run())} />
    </div>
  )
}
