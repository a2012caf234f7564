import type { Attachment, ChatRef } from '@estuary/shared/drafts'
import { fileUrl } from '@estuary/shared/files'
import { t } from '@estuary/shared/i18n'
import { File as FileIcon, LayoutGrid, type LucideIcon, Pencil, Reply, X } from 'lucide-react'
import { memo } from 'react'
import { useMessage } from '../../core/caches.ts'
import { formatBytes } from '../../lib/format.ts'
import { Button, IconButton } from '../../ui/Button.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { focusComposer, setEdit, updateDraft, useDraft, useEdit, useWaitingCount } from '../drafts/index.ts'
import { senderName, summaryOf } from '../message/index.ts'
import { tryDraftApp } from '../webxdc/index.ts'
import styles from './DraftExtras.module.css'

/** What stands above the text field: the edited or quoted message, and the attachments. */
export const DraftExtras = memo(function DraftExtras({ chat }: { chat: ChatRef }) {
  const editedId = useEdit(chat)?.messageId
  const quoteId = useDraft(chat, (draft) => draft.quoteId)
  const attachments = useDraft(chat, (draft) => draft.attachments)
  const waiting = useWaitingCount(chat)
  const message = useMessage(chat.accountId, editedId ?? quoteId)
  const summary = message ? summaryOf(message) : ''
  const firstApp = attachments.find((file) => file.viewType === 'Webxdc')

  if (editedId)
    return (
      <Context
        icon={Pencil}
        title={t('composer.editing')}
        text={summary}
        cancel={t('composer.cancelEdit')}
        onCancel={() => setEdit(chat, undefined)}
      />
    )
  return (
    <>
      {waiting > 0 && <p className={styles.waiting}>{t('composer.waiting', { count: waiting })}</p>}
      {message && (
        <Context
          icon={Reply}
          title={t('composer.replyingTo', { name: senderName(message) })}
          text={summary}
          cancel={t('composer.cancelReply')}
          onCancel={() => updateDraft(chat, { quoteId: null })}
        />
      )}
      {attachments.length > 0 && (
        <ul aria-label={t('composer.attachments')} className={styles.attachments}>
          {attachments.map((file) => (
            <li key={file.path}>
              <Preview file={file} />
              {file === firstApp && (
                <Button variant="quiet" onClick={() => attempt(() => tryDraftApp(chat))}>
                  {t('composer.tryApp')}
                </Button>
              )}
              <IconButton
                small
                icon={X}
                label={t('composer.removeFile', { name: file.name })}
                onClick={() => {
                  updateDraft(chat, { attachments: attachments.filter((other) => other !== file) })
                  focusComposer()
                }}
              />
            </li>
          ))}
        </ul>
      )}
    </>
  )
})

function Context({
  icon: Icon,
  title,
  text,
  cancel,
  onCancel,
}: {
  icon: LucideIcon
  title: string
  text: string
  cancel: string
  onCancel: () => void
}) {
  return (
    <div className={styles.context}>
      <Icon size={20} />
      <div>
        <p className="ellipsis">{title}</p>
        <p className="ellipsis muted">
          <bdi>{text}</bdi>
        </p>
      </div>
      <IconButton
        small
        icon={X}
        label={cancel}
        onClick={() => {
          onCancel()
          focusComposer()
        }}
      />
    </div>
  )
}

function Preview({ file: { viewType, path, name, size } }: { file: Attachment }) {
  const Icon = viewType === 'Webxdc' ? LayoutGrid : FileIcon
  if (viewType === 'Voice') return <audio controls aria-label={t('message.voice')} src={fileUrl(path)} />
  return (
    <>
      <span className={styles.thumbnail}>
        {viewType === 'Image' || viewType === 'Gif' ? (
          <img src={fileUrl(path)} alt="" decoding="async" />
        ) : viewType === 'Video' ? (
          <video aria-hidden muted src={fileUrl(path)} />
        ) : (
          <Icon size={22} />
        )}
      </span>
      <span className={styles.label}>
        <bdi className="ellipsis">{name}</bdi>
        <span className="muted">{formatBytes(size)}</span>
      </span>
    </>
  )
}
