import { t } from '@estuary/shared/i18n'
import { parseLink } from '@estuary/shared/links'
import { Link2, SearchX } from 'lucide-react'
import { type Ref, useImperativeHandle, useRef } from 'react'
import { messages } from '../../core/caches.ts'
import { rpc } from '../../core/client.ts'
import { openChat, openChatWith } from '../../core/navigation.ts'
import { profileName, useProfiles } from '../../core/profiles.ts'
import { useQuery } from '../../core/query.ts'
import { formatShortDate } from '../../lib/format.ts'
import { useDebounced } from '../../lib/use-debounced.ts'
import { Avatar } from '../../ui/Avatar.tsx'
import { EmptyState, ErrorNote, Spinner } from '../../ui/feedback.tsx'
import { ListBox, type ListBoxHandle, RowContent } from '../../ui/ListBox.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { openLink } from '../links/index.ts'
import { ChatOption, ContactOption } from '../pickers/index.ts'
import { excerpt, type Hit, search } from './search.ts'

const HEADINGS = { chat: 'chatList.title', contact: 'search.contacts', message: 'search.messages' } as const

interface Props {
  ref: Ref<ListBoxHandle>
  accountId: number
  query: string
  onDone: () => void
}

export function SearchResults({ ref, accountId, query: typed, onDone }: Props) {
  const query = useDebounced(typed, 120)
  const list = useRef<ListBoxHandle>(null)
  const others = (useProfiles((state) => state.profiles) ?? []).filter(({ id }) => id !== accountId)
  const { value: found, error } = useQuery(
    [query],
    async () => ({ query, hits: await search([accountId, ...others.map(({ id }) => id)], query) }),
    {
      on: ['MsgDeleted', 'ChatDeleted'],
      keepPrevious: true,
    },
  )

  async function open(hit: Hit) {
    // The list stays for a message, since the next hit may be the wanted one.
    if (hit.kind === 'message')
      return openChat(hit.accountId, (await messages.get(hit.accountId, hit.id)).chatId, hit.id)
    onDone()
    if (hit.kind === 'link') openLink(typed)
    else if (hit.kind === 'chat') openChat(hit.accountId, hit.id)
    else await openChatWith(hit.accountId, hit.id)
  }

  useImperativeHandle(ref, () => ({
    handleKey(event) {
      if (found?.query === typed) list.current?.handleKey(event)
      else if (event.key === 'Enter' && parseLink(typed).kind !== 'text')
        attempt(() => open({ kind: 'link', accountId, id: 0 }))
    },
  }))

  function headingOf(hit: Hit, index: number) {
    const previous = found?.hits[index - 1]
    if (hit.kind === 'link' || (previous?.kind === hit.kind && previous.accountId === hit.accountId))
      return undefined
    const owner = others.find(({ id }) => id === hit.accountId)
    return owner ? `${t(HEADINGS[hit.kind])} · ${profileName(owner)}` : t(HEADINGS[hit.kind])
  }

  if (!found) return error ? <ErrorNote error={error} /> : <Spinner />
  if (found.hits.length === 0)
    return <EmptyState icon={SearchX} title={t('search.nothing')} text={t('search.nothingHint')} />
  return (
    <ListBox
      ref={list}
      showCursor
      label={t('search.results')}
      items={found.hits}
      keyOf={(hit) => `${hit.kind}${hit.accountId}:${hit.id}`}
      rowHeight={54}
      headingOf={headingOf}
      onPick={(hit) => attempt(() => open(hit))}
    >
      {(hit) => <HitContent hit={hit} query={found.query} />}
    </ListBox>
  )
}

function HitContent({ hit: { kind, accountId, id }, query }: { hit: Hit; query: string }) {
  if (kind === 'link')
    return <RowContent lead={<Link2 size={22} color="var(--accent-text)" />} title={t('search.openLink')} />
  if (kind === 'chat') return <ChatOption accountId={accountId} chatId={id} />
  return kind === 'contact' ? (
    <ContactOption accountId={accountId} contactId={id} />
  ) : (
    <MessageHit accountId={accountId} id={id} query={query} />
  )
}

function MessageHit({ accountId, id, query }: { accountId: number; id: number; query: string }) {
  const result = useQuery([accountId, id], () => rpc.messageIdsToSearchResults(accountId, [id])).value?.[id]
  if (!result) return <span className="visually-hidden">{t('common.loading')}</span>
  const [before, match, after] = excerpt(result.message, query)
  return (
    <RowContent
      lead={
        <Avatar name={result.chatName} color={result.chatColor} image={result.chatProfileImage} size={36} />
      }
      title={result.chatName}
      subtitle={
        <>
          {result.authorName}: {before}
          <mark>{match}</mark>
          {after}
        </>
      }
      trail={<span className="muted">{formatShortDate(result.timestamp)}</span>}
    />
  )
}
