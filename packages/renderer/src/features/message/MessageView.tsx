import { C, type T } from '@deltachat/jsonrpc-client'
import { t } from '@estuary/shared/i18n'
import { Ellipsis, Reply } from 'lucide-react'
import { type KeyboardEvent, type MouseEvent, useState } from 'react'
import { showPanel } from '../../core/navigation.ts'
import { Avatar } from '../../ui/Avatar.tsx'
import { IconButton } from '../../ui/Button.tsx'
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx'
import { ErrorNote } from '../../ui/feedback.tsx'
import { anchorOf } from '../../ui/Popover.tsx'
import { replyTo } from '../drafts/index.ts'
import { Bubble } from './Bubble.tsx'
import { isOwn, senderName } from './facts.ts'
import { InfoMessage } from './InfoMessage.tsx'
import { showMessageMenu } from './menu.tsx'
import styles from './MessageView.module.css'
import { useScene } from './scene.ts'

interface Props {
  message: T.Message
  /** Where it stands in a run of messages from one sender. */
  first: boolean
  last: boolean
  /** Undefined while no selection is being made. */
  selected: boolean | undefined
  /** The list has one tab stop. */
  tabStop: boolean
}

const unreadable = (error: unknown) => <ErrorNote error={error} fallback={t('message.unreadable')} />

export function MessageView({ message, first, last, selected, tabStop }: Props) {
  const scene = useScene()
  const [hovered, setHovered] = useState(false)
  const own = isOwn(message)
  const withSender =
    !own &&
    !message.isInfo &&
    (scene.traits.chatType === 'Group' || scene.traits.chatType === 'Mailinglist' || scene.traits.isSelfTalk)
  const { sender } = message

  function openMenu(event: MouseEvent) {
    event.preventDefault()
    showMessageMenu(anchorOf(event), scene, message, event.target)
  }

  function handleKey(event: KeyboardEvent<HTMLElement>) {
    if (event.target !== event.currentTarget) return
    if (event.key === 'Enter') showMessageMenu(event.currentTarget.getBoundingClientRect(), scene, message)
    else if (event.key === ' ') scene.toggleSelected(message.id)
    else return
    event.preventDefault()
  }

  function selectOnClick(event: MouseEvent) {
    if (selected === undefined && !event.ctrlKey && !event.metaKey) return
    event.preventDefault()
    event.stopPropagation()
    scene.toggleSelected(message.id)
  }

  return (
    <article
      data-message={message.id}
      data-side={message.isInfo ? 'center' : own ? 'own' : 'other'}
      data-first={first || undefined}
      data-selected={selected}
      tabIndex={tabStop ? 0 : -1}
      className={styles.message}
      onContextMenu={openMenu}
      onKeyDown={handleKey}
      onClickCapture={selectOnClick}
      onPointerEnter={() => setHovered(true)}
      onPointerLeave={() => setHovered(false)}
    >
      {selected && <span className="visually-hidden">{t('message.selected')}</span>}
      {withSender && (
        <span className={styles.avatar}>
          {last && (
            <button
              type="button"
              tabIndex={-1}
              aria-label={senderName(message)}
              disabled={sender.id <= C.DC_CONTACT_ID_LAST_SPECIAL}
              onClick={() => showPanel({ kind: 'contact', contactId: sender.id })}
            >
              <Avatar name={senderName(message)} color={sender.color} image={sender.profileImage} size={30} />
            </button>
          )}
        </span>
      )}
      <ErrorBoundary fallback={unreadable}>
        {message.isInfo ? (
          <InfoMessage message={message} />
        ) : (
          <Bubble
            message={message}
            last={last}
            showName={(withSender && first) || message.overrideSenderName !== null}
          />
        )}
      </ErrorBoundary>
      {hovered && selected === undefined && !message.isInfo && (
        <span className={styles.tools}>
          {scene.traits.canSend && (
            <IconButton
              small
              tabIndex={-1}
              icon={Reply}
              label={t('message.reply')}
              onClick={() => replyTo(scene.chat, message.id)}
            />
          )}
          <IconButton small tabIndex={-1} icon={Ellipsis} label={t('message.actions')} onClick={openMenu} />
        </span>
      )}
    </article>
  )
}
