import { C } from '@deltachat/jsonrpc-client'
import type { ChatRef } from '@estuary/shared/drafts'
import { useEffect, useRef } from 'react'
import { messages } from '../../core/caches.ts'
import { onCoreEvent, rpc } from '../../core/client.ts'
import { isChatInSight } from '../../core/navigation.ts'
import { announce } from '../../ui/toasts.tsx'
import { senderName, summaryOf } from '../message/index.ts'
import type { Timeline } from './timeline.ts'

const ANNOUNCE_PAUSE_MS = 400

/** Notes count too: the core looks for the first unread message by going back to the last seen one. */
const isUnseen = (state = 0) => state === C.DC_STATE_IN_FRESH || state === C.DC_STATE_IN_NOTICED

/** Marks as read what the user can see. Returns the function that takes the visible ids. */
export function useReading({ accountId, chatId }: ChatRef, unread: number, timeline: Timeline) {
  const marked = useRef(new Set<number>())

  // When the end is in view, what was skipped on the way there no longer counts as new.
  function clearCounter() {
    if (unread > 0 && timeline.atEnd && isChatInSight())
      rpc.marknoticedChat(accountId, chatId).catch(() => {})
  }
  useEffect(clearCounter, [accountId, chatId, unread, timeline])

  return (visibleIds: number[]) => {
    if (!isChatInSight()) return
    const ids = visibleIds.filter(
      (id) => !marked.current.has(id) && isUnseen(messages.peek(accountId, id).value?.state),
    )
    for (const id of ids) marked.current.add(id)
    // After a restart of the core, the next scroll tries again.
    if (ids.length > 0) rpc.markseenMsgs(accountId, ids).catch(() => marked.current.clear())
    clearCounter()
  }
}

/** Reads a new message out to screen readers. Of a burst, only the last. */
export function useAnnouncing({ accountId, chatId }: ChatRef): void {
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined
    const say = (id: number) =>
      messages.get(accountId, id).then(
        (message) => announce(`${senderName(message)}: ${summaryOf(message)}`),
        () => {},
      )
    const unsubscribe = onCoreEvent('IncomingMsg', (event, eventAccountId) => {
      if (eventAccountId !== accountId || event.chatId !== chatId) return
      clearTimeout(timer)
      timer = setTimeout(() => void say(event.msgId), ANNOUNCE_PAUSE_MS)
    })
    return () => {
      unsubscribe()
      clearTimeout(timer)
    }
  }, [accountId, chatId])
}
