import type { ChatRef } from '@estuary/shared/drafts'
import { t } from '@estuary/shared/i18n'
import { ArrowDown, MessageCircle } from 'lucide-react'
import { type KeyboardEvent, memo, useEffect, useRef } from 'react'
import { useMessage } from '../../core/caches.ts'
import { formatDay, isSameDay } from '../../lib/format.ts'
import { moveFocusByKey } from '../../lib/keys.ts'
import { useToday } from '../../lib/use-today.ts'
import { IconButton } from '../../ui/Button.tsx'
import { Badge, EmptyState } from '../../ui/feedback.tsx'
import { pageRequests } from '../composer/index.ts'
import { continues, MessageView } from '../message/index.ts'
import styles from './MessageList.module.css'
import type { Timeline, Window } from './timeline.ts'
import { useAnnouncing, useReading } from './use-reading.ts'
import { useScrolling } from './use-scrolling.ts'

interface Props {
  chat: ChatRef
  unread: number
  timeline: Timeline
  window: Window
  selected: number[]
}

export function MessageList({ chat, unread, timeline, window, selected }: Props) {
  const { view, content, awayFromEnd } = useScrolling(timeline, window, useReading(chat, unread, timeline))
  useAnnouncing(chat)
  useEffect(
    () => pageRequests.on((pages) => view.current?.scrollBy(0, pages * view.current.clientHeight * 0.85)),
    [view],
  )
  const { ids, hasOlder, firstUnreadId, target } = window
  const tabStopId = target.kind !== 'end' && ids.includes(target.id) ? target.id : ids.at(-1)

  // Home and End lead past the rendered rows, so the focus follows once the row is there.
  const wantedFocus = useRef<number>(undefined)
  useEffect(() => {
    const row = content.current?.querySelector<HTMLElement>(`[data-message="${wantedFocus.current}"]`)
    row?.focus({ preventScroll: true })
    if (row) wantedFocus.current = undefined
  })

  function handleKey(event: KeyboardEvent<HTMLElement>) {
    if (event.target instanceof HTMLMediaElement) return
    if (event.key !== 'Home' && event.key !== 'End') return moveFocusByKey(event, '[data-message]')
    event.preventDefault()
    wantedFocus.current = window.all.at(event.key === 'Home' ? 0 : -1)
    if (event.key === 'End') timeline.goToEnd()
    else timeline.goTo(wantedFocus.current ?? 0)
  }

  return (
    <div className={styles.frame}>
      <div ref={view} className={styles.view}>
        {ids.length === 0 && <EmptyState icon={MessageCircle} title={t('chat.empty')} />}
        {/* A log that is not live: it would read out every row that scrolling brings in. */}
        <div
          ref={content}
          role="log"
          aria-live="off"
          aria-label={t('search.messages')}
          className={styles.content}
          onKeyDown={handleKey}
        >
          {ids.map((id, index) => (
            <Row
              key={id}
              accountId={chat.accountId}
              id={id}
              previousId={ids[index - 1] ?? null}
              nextId={ids[index + 1] ?? null}
              startsChat={index === 0 && !hasOlder}
              startsUnread={id === firstUnreadId}
              selected={selected.length > 0 ? selected.includes(id) : undefined}
              tabStop={id === tabStopId}
            />
          ))}
        </div>
      </div>
      {(awayFromEnd || (unread > 0 && !timeline.atEnd)) && (
        <div className={styles.toEnd}>
          <Badge count={unread} />
          <IconButton icon={ArrowDown} label={t('chat.goToEnd')} onClick={timeline.goToEnd} />
        </div>
      )}
    </div>
  )
}

function DayMarker({ time }: { time: number }) {
  useToday()
  return <h3 className={styles.day}>{formatDay(time)}</h3>
}

interface RowProps {
  accountId: number
  id: number
  previousId: number | null
  nextId: number | null
  startsChat: boolean
  startsUnread: boolean
  selected: boolean | undefined
  tabStop: boolean
}

const Row = memo(function Row({
  accountId,
  id,
  previousId,
  nextId,
  startsChat,
  startsUnread,
  selected,
  tabStop,
}: RowProps) {
  const message = useMessage(accountId, id)
  const previous = useMessage(accountId, previousId)
  const next = useMessage(accountId, nextId)
  if (!message) return null

  // The core pins its note on encryption to the top of a chat, with a time that means nothing.
  const isDated = (other: typeof previous) => other !== undefined && other.systemMessageType !== 'ChatE2ee'
  const startsDay =
    isDated(message) &&
    (previous ? !isDated(previous) || !isSameDay(previous.sortTimestamp, message.sortTimestamp) : startsChat)
  return (
    <>
      {startsDay && <DayMarker time={message.sortTimestamp} />}
      {startsUnread && <h3 className={styles.unread}>{t('chat.firstUnread')}</h3>}
      <MessageView
        message={message}
        first={startsUnread || !continues(previous, message)}
        last={!continues(message, next)}
        selected={selected}
        tabStop={tabStop}
      />
    </>
  )
})
