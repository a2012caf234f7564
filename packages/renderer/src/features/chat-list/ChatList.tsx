import { C } from '@deltachat/jsonrpc-client'
import { t } from '@estuary/shared/i18n'
import { Archive, CheckCheck, MessageCircle } from 'lucide-react'
import { chatLists, chats, useEntry } from '../../core/caches.ts'
import { rpc } from '../../core/client.ts'
import { openChat, useView } from '../../core/navigation.ts'
import { useQuery } from '../../core/query.ts'
import { Button } from '../../ui/Button.tsx'
import { EmptyState, ErrorNote, Spinner } from '../../ui/feedback.tsx'
import { ListBox } from '../../ui/ListBox.tsx'
import { showMenu } from '../../ui/menu.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { chatActions } from '../chat-actions/index.ts'
import { focusComposer } from '../drafts/index.ts'
import { showNewChat } from '../new-chat/index.ts'
import { ChatRow } from './ChatRow.tsx'

export type ListMode = 'all' | 'unread' | 'archived'

interface Props {
  accountId: number
  mode: ListMode
  onMode: (mode: ListMode) => void
}

const FLAGS = { all: 0, archived: C.DC_GCL_ARCHIVED_ONLY, unread: null }

function useChatIds(accountId: number, mode: ListMode) {
  const cached = useEntry(chatLists, accountId, FLAGS[mode])
  const unread = useQuery(
    [accountId, mode],
    async () => (mode === 'unread' ? rpc.getChatlistEntries(accountId, 0, 'is:unread', null) : undefined),
    {
      on: mode === 'unread' ? ['ChatlistChanged', 'MsgsNoticed', 'MsgsChanged'] : [],
      accountId,
    },
  )
  return mode === 'unread' ? unread : cached
}

export function ChatList({ accountId, mode, onMode }: Props) {
  const { value: chatIds, error } = useChatIds(accountId, mode)
  const openId = useView((view) => view.chatId)

  function pick(id: number) {
    if (id === C.DC_CHAT_ID_ARCHIVED_LINK) onMode('archived')
    else if (id === openId) focusComposer()
    else openChat(accountId, id)
  }

  if (!chatIds) return error ? <ErrorNote error={error} /> : <Spinner />
  if (chatIds.length === 0) return <NoChats accountId={accountId} mode={mode} onMode={onMode} />
  return (
    <ListBox
      label={t('chatList.title')}
      items={chatIds}
      keyOf={(id) => id}
      rowHeight={64}
      isSelected={(id) => id === openId}
      onPick={pick}
      onMenu={(chatId, anchor) =>
        chatId > C.DC_CHAT_ID_LAST_SPECIAL &&
        attempt(async () =>
          showMenu(anchor, chatActions({ accountId, chatId }, await chats.get(accountId, chatId))),
        )
      }
    >
      {(id) => <ChatRow accountId={accountId} chatId={id} open={id === openId} />}
    </ListBox>
  )
}

function NoChats({ accountId, mode, onMode }: Props) {
  if (mode === 'all') {
    return (
      <EmptyState icon={MessageCircle} title={t('chatList.empty')} text={t('chatList.emptyHint')}>
        <Button variant="primary" onClick={() => attempt(() => showNewChat(accountId))}>
          {t('chatList.start')}
        </Button>
      </EmptyState>
    )
  }
  return (
    <EmptyState
      icon={mode === 'unread' ? CheckCheck : Archive}
      title={t(mode === 'unread' ? 'chatList.noneUnread' : 'chatList.noneArchived')}
    >
      <Button onClick={() => onMode('all')}>{t('chatList.showAll')}</Button>
    </EmptyState>
  )
}
