import { C, type T } from '@deltachat/jsonrpc-client'
import { t } from '@estuary/shared/i18n'
import { Bookmark, Forward, Mail, MapPin } from 'lucide-react'
import { rpc } from '../../core/client.ts'
import { formatTime } from '../../lib/format.ts'
import { Button } from '../../ui/Button.tsx'
import { DeliveryState } from '../../ui/DeliveryState.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { tint } from '../../ui/tint.ts'
import { Attachment } from './Attachment.tsx'
import styles from './Bubble.module.css'
import { isOwn, senderName } from './facts.ts'
import { canReact } from './menu.tsx'
import { MessageText } from './MessageText.tsx'
import { Quote } from './Quote.tsx'
import { Reactions } from './Reactions.tsx'
import { useScene } from './scene.ts'

const FEW_EMOJI = new RegExp('^(?:\\p{RGI_Emoji}\\uFE0F?\\s?){1,3}$', 'v')

function lookOf({ viewType, text, quote }: T.Message): 'bare' | 'picture' | 'plain' {
  if (viewType === 'Image' || viewType === 'Gif' || viewType === 'Video') return 'picture'
  const isEmoji = viewType === 'Text' && text.length < 40 && !/[a-z]/i.test(text) && FEW_EMOJI.test(text)
  return !quote && (isEmoji || (viewType === 'Sticker' && !text)) ? 'bare' : 'plain'
}

export function Bubble({
  message,
  last,
  showName,
}: {
  message: T.Message
  last: boolean
  showName: boolean
}) {
  const scene = useScene()
  const { accountId } = scene.chat
  const name = senderName(message)
  const showSubject =
    !message.showPadlock &&
    !scene.traits.isEncrypted &&
    message.subject !== '' &&
    !/^Re: /i.test(message.subject)

  return (
    <div
      className={styles.bubble}
      data-own={isOwn(message) || undefined}
      data-last={last || undefined}
      data-look={lookOf(message)}
    >
      {showName ? (
        <p className={styles.name} style={tint(message.sender.color)}>
          <bdi>{name}</bdi>
        </p>
      ) : (
        <span className="visually-hidden">{name}</span>
      )}
      {message.isForwarded && (
        <p className={styles.note}>
          <Forward size={14} /> {t('message.forwarded')}
        </p>
      )}
      {showSubject && <p className={`prose ${styles.subject}`}>{message.subject}</p>}
      {message.quote && <Quote quote={message.quote} />}
      <Attachment accountId={accountId} message={message} />
      <div className={styles.body}>
        {message.text && message.viewType !== 'Call' && <MessageText message={message} />}
        <span className={styles.meta}>
          {message.hasLocation && <MapPin size={13} role="img" aria-label={t('message.hasLocation')} />}
          {message.savedMessageId !== null && (
            <Bookmark size={13} role="img" aria-label={t('message.saved')} />
          )}
          {!message.showPadlock &&
            message.fromId !== C.DC_CONTACT_ID_DEVICE &&
            message.downloadState === 'Done' && (
              <Mail size={13} role="img" aria-label={t('chat.plainMail')} />
            )}
          {message.isEdited && <span>{t('message.edited')}</span>}
          <time>{formatTime(message.timestamp)}</time>
          <DeliveryState state={message.state} />
        </span>
      </div>
      {message.error && (
        <div className={styles.failure}>
          <p className="prose">
            {t(isOwn(message) ? 'message.failedBecause' : 'message.damaged', { reason: message.error })}
          </p>
          {message.state === C.DC_STATE_OUT_FAILED && (
            <Button
              variant="quiet"
              onClick={() => attempt(() => rpc.resendMessages(accountId, [message.id]))}
            >
              {t('message.resend')}
            </Button>
          )}
        </div>
      )}
      <Reactions accountId={accountId} message={message} canReact={canReact(scene, message)} />
    </div>
  )
}
