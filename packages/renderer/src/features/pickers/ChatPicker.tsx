import { C } from '@deltachat/jsonrpc-client'
import type { ChatRef } from '@estuary/shared/drafts'
import { t } from '@estuary/shared/i18n'
import { SearchX } from 'lucide-react'
import { useRef, useState } from 'react'
import { rpc } from '../../core/client.ts'
import { profileName, useProfiles } from '../../core/profiles.ts'
import { useQuery } from '../../core/query.ts'
import { Dialog } from '../../ui/Dialog.tsx'
import { showDialog } from '../../ui/dialogs.tsx'
import { EmptyState, ErrorNote } from '../../ui/feedback.tsx'
import { SearchField } from '../../ui/fields.tsx'
import { ListBox, type ListBoxHandle } from '../../ui/ListBox.tsx'
import { ChatOption } from './options.tsx'
import styles from './pickers.module.css'

interface Props {
  title: string
  /** Its chats come first. */
  accountId: number
  allProfiles?: boolean
  /** Leaves out chats in which the user cannot write. */
  writable?: boolean
  close: (chat?: ChatRef) => void
}

/** Asks for a chat that the user can write in. */
export function pickChat(
  options: Pick<Props, 'title' | 'accountId' | 'allProfiles'>,
): Promise<ChatRef | undefined> {
  return showDialog<ChatRef>((close) => <ChatPicker {...options} writable close={close} />)
}

async function findChats(accountId: number, query: string, writable: boolean): Promise<ChatRef[]> {
  let chatIds = await rpc.getChatlistEntries(
    accountId,
    C.DC_GCL_NO_SPECIALS | (writable ? C.DC_GCL_FOR_FORWARDING : 0),
    query || null,
    null,
  )
  if (writable && query) {
    // With a query, the core ignores the flag.
    const allowed = await Promise.all(chatIds.map((chatId) => rpc.canSend(accountId, chatId)))
    chatIds = chatIds.filter((_, index) => allowed[index])
  }
  return chatIds.map((chatId) => ({ accountId, chatId }))
}

export function ChatPicker({ title, accountId, allProfiles, writable = false, close }: Props) {
  const [query, setQuery] = useState('')
  const list = useRef<ListBoxHandle>(null)
  const profiles = useProfiles((state) => state.profiles) ?? []
  const others = allProfiles ? profiles.filter(({ id }) => id !== accountId) : []
  const { value: found, error } = useQuery(
    [query],
    async () => ({
      query,
      chats: (
        await Promise.all(
          [accountId, ...others.map(({ id }) => id)].map((id) => findChats(id, query.trim(), writable)),
        )
      ).flat(),
    }),
    { keepPrevious: true },
  )
  const ownerOf = (chat: ChatRef) =>
    others
      .filter(({ id }) => id === chat.accountId)
      .map((profile) => t('search.inProfile', { name: profileName(profile) }))[0]

  return (
    <Dialog title={title} size="list" onClose={() => close()}>
      <SearchField
        data-autofocus
        className={styles.search}
        label={t('search.chatsField')}
        value={query}
        onChange={setQuery}
        // Enter must not pick from the results of an earlier query.
        onKeyDown={(event) => found?.query === query && list.current?.handleKey(event)}
      />
      <ErrorNote error={error} />
      {found?.chats.length === 0 ? (
        <EmptyState icon={SearchX} title={t('search.nothing')} />
      ) : (
        <ListBox
          ref={list}
          showCursor
          label={t('chatList.title')}
          items={found?.chats ?? []}
          keyOf={(chat) => `${chat.accountId}:${chat.chatId}`}
          rowHeight={50}
          onPick={close}
        >
          {(chat) => <ChatOption {...chat} subtitle={ownerOf(chat)} />}
        </ListBox>
      )}
    </Dialog>
  )
}
