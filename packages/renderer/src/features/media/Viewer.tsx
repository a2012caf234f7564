import type { T } from '@deltachat/jsonrpc-client'
import { fileUrl } from '@estuary/shared/files'
import { t } from '@estuary/shared/i18n'
import { ChevronLeft, ChevronRight, MessageSquare, ZoomIn, ZoomOut } from 'lucide-react'
import { useEffect, useEffectEvent, useState } from 'react'
import { useMessage } from '../../core/caches.ts'
import { rpc } from '../../core/client.ts'
import { openChat } from '../../core/navigation.ts'
import { formatDateTime } from '../../lib/format.ts'
import { IconButton } from '../../ui/Button.tsx'
import { Dialog } from '../../ui/Dialog.tsx'
import { showDialog } from '../../ui/dialogs.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { fileActions } from './file-actions.ts'
import { VISUAL_TYPES } from './kinds.ts'
import styles from './Viewer.module.css'
import { MAX_ZOOM, ZoomableImage } from './ZoomableImage.tsx'

const ZOOM_STEP = 1.5

export async function showViewer(accountId: number, message: T.Message): Promise<void> {
  const all = await rpc.getChatMedia(accountId, message.chatId, ...VISUAL_TYPES)
  const ids = all.includes(message.id) ? all : [message.id]
  await showDialog((close) => (
    <Viewer accountId={accountId} ids={ids} first={ids.indexOf(message.id)} close={close} />
  ))
}

function Viewer({
  accountId,
  ids,
  first,
  close,
}: {
  accountId: number
  ids: number[]
  first: number
  close: () => void
}) {
  const [{ index, zoom }, setView] = useState({ index: first, zoom: 1 })
  const id = ids[index] ?? 0
  const message = useMessage(accountId, id)
  const isImage = message?.viewType !== 'Video'

  const step = (by: number) => ids[index + by] !== undefined && setView({ index: index + by, zoom: 1 })
  const zoomBy = (factor: number) =>
    setView((view) => ({ ...view, zoom: Math.min(MAX_ZOOM, Math.max(1, view.zoom * factor)) }))

  const handleKey = useEffectEvent(({ key, target, ctrlKey, metaKey }: KeyboardEvent) => {
    if (ctrlKey || metaKey || target instanceof HTMLVideoElement) return
    const forward = document.dir === 'rtl' ? -1 : 1
    // While zoomed in, the arrow keys scroll the picture.
    if (zoom === 1 && (key === 'ArrowRight' || key === 'ArrowLeft'))
      step(key === 'ArrowRight' ? forward : -forward)
    if (key === '+' || key === '=') zoomBy(ZOOM_STEP)
    if (key === '-') zoomBy(1 / ZOOM_STEP)
  })
  useEffect(() => {
    addEventListener('keydown', handleKey)
    return () => removeEventListener('keydown', handleKey)
  }, [])

  function showInChat() {
    close()
    if (message) openChat(accountId, message.chatId, id)
  }

  const tools = (
    <div className={styles.tools}>
      <IconButton
        icon={ChevronLeft}
        label={t('common.previous')}
        disabled={index === 0}
        onClick={() => step(-1)}
      />
      <span className="muted">{t('common.position', { index: index + 1, total: ids.length })}</span>
      <IconButton
        icon={ChevronRight}
        label={t('common.next')}
        disabled={index === ids.length - 1}
        onClick={() => step(1)}
      />
      <IconButton
        icon={ZoomOut}
        label={t('files.zoomOut')}
        disabled={zoom === 1}
        onClick={() => zoomBy(1 / ZOOM_STEP)}
      />
      <IconButton
        icon={ZoomIn}
        label={t('files.zoomIn')}
        disabled={!isImage || zoom === MAX_ZOOM}
        onClick={() => zoomBy(ZOOM_STEP)}
      />
      <IconButton icon={MessageSquare} label={t('files.showInChat')} onClick={showInChat} />
      {Object.values(fileActions(accountId, id)).map((action) => (
        <IconButton
          key={action.label}
          icon={action.icon}
          label={action.label}
          onClick={() => attempt(() => action.run())}
        />
      ))}
    </div>
  )

  return (
    <Dialog
      title={
        message ? `${message.sender.displayName} · ${formatDateTime(message.timestamp)}` : t('common.loading')
      }
      size="full"
      onClose={close}
      actions={tools}
    >
      {message?.file && isImage && (
        <ZoomableImage src={fileUrl(message.file)} alt={message.fileName ?? ''} zoom={zoom} onZoom={zoomBy} />
      )}
      {message?.file && !isImage && (
        <video
          key={id}
          className={styles.video}
          aria-label={message.fileName ?? ''}
          src={fileUrl(message.file)}
          controls
          controlsList="nodownload"
          autoPlay
        />
      )}
      {message?.text && (
        <p className={styles.caption} dir="auto">
          {message.text}
        </p>
      )}
    </Dialog>
  )
}
