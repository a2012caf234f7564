import type { T } from '@deltachat/jsonrpc-client'
import { Signal } from '@estuary/shared/core'
import type { ChatRef } from '@estuary/shared/drafts'
import { t } from '@estuary/shared/i18n'
import { useEffect, useMemo, useState, useSyncExternalStore } from 'react'
import { chats, useEntry } from '../../core/caches.ts'
import { useView } from '../../core/navigation.ts'
import { useProfile } from '../../core/profiles.ts'
import { toggled } from '../../lib/toggled.ts'
import { ErrorNote, Spinner } from '../../ui/feedback.tsx'
import { JoinProgress } from '../join/index.ts'
import { type Scene, SceneContext } from '../message/index.ts'
import styles from './Conversation.module.css'
import { FindBar } from './FindBar.tsx'
import { Footer } from './Footer.tsx'
import { Header } from './Header.tsx'
import { MessageList } from './MessageList.tsx'
import { SelectionBar } from './SelectionBar.tsx'
import { Timeline, type Window } from './timeline.ts'
import { useFileDrop } from './use-file-drop.ts'

const findRequests = new Signal()
export const findInChat = (): void => findRequests.emit()

/** Shows nothing until the chat and its first messages are there, and then all in one frame. */
export function Conversation({ chat }: { chat: ChatRef }) {
  const [timeline] = useState(() => new Timeline(chat))
  const window = useSyncExternalStore(timeline.subscribe, timeline.current)
  const { value: info, error } = useEntry(chats, chat.accountId, chat.chatId)

  useEffect(() => {
    const stop = timeline.start(useView.getState().jump?.messageId)
    const unsubscribe = useView.subscribe(({ jump, accountId, chatId }, before) => {
      if (jump && jump !== before.jump && accountId === chat.accountId && chatId === chat.chatId)
        timeline.goTo(jump.messageId)
    })
    return () => {
      unsubscribe()
      stop()
    }
  }, [timeline, chat])

  if (info && window) return <OpenChat chat={chat} info={info} timeline={timeline} window={window} />
  return (
    <div className={styles.pending}>
      {error ? <ErrorNote error={error} fallback={t('chatList.unreadable')} /> : <Spinner />}
    </div>
  )
}

function OpenChat({
  chat,
  info,
  timeline,
  window,
}: {
  chat: ChatRef
  info: T.FullChat
  timeline: Timeline
  window: Window
}) {
  const [picked, setPicked] = useState<number[]>([])
  const [findCount, setFindCount] = useState(0)
  const drop = useFileDrop(chat, info.canSend)
  const ownName = useProfile(chat.accountId)?.displayName ?? ''
  useEffect(() => findRequests.on(() => setFindCount((count) => count + 1)), [])

  // A selected message may be deleted by its sender.
  const selected = useMemo(() => picked.filter((id) => window.all.includes(id)), [picked, window.all])
  const { chatType, canSend, isEncrypted, isSelfTalk } = info
  const scene = useMemo<Scene>(
    () => ({
      chat,
      traits: { chatType, canSend, isEncrypted, isSelfTalk },
      ownName,
      toggleSelected: (id) => setPicked((ids) => toggled(ids, id)),
    }),
    [chat, chatType, canSend, isEncrypted, isSelfTalk, ownName],
  )

  return (
    <section aria-label={t('chat.conversation')} className={styles.conversation} {...drop.handlers}>
      <Header chat={chat} info={info} onFind={findInChat} />
      {findCount > 0 && <FindBar chat={chat} focusCount={findCount} onClose={() => setFindCount(0)} />}
      <JoinProgress accountId={chat.accountId} chatId={chat.chatId} />
      <SceneContext value={scene}>
        <MessageList
          chat={chat}
          unread={info.freshMessageCounter}
          timeline={timeline}
          window={window}
          selected={selected}
        />
      </SceneContext>
      {selected.length > 0 ? (
        <SelectionBar chat={chat} ids={selected} onDone={() => setPicked([])} />
      ) : (
        <Footer chat={chat} info={info} onSent={timeline.goToEnd} />
      )}
      {drop.active && <p className={styles.drop}>{t('composer.dropHere')}</p>}
    </section>
  )
}
