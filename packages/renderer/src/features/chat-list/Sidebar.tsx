import { Signal } from '@estuary/shared/core'
import { t } from '@estuary/shared/i18n'
import { ArrowLeft, ListFilter, QrCode, ScanLine, SquarePen } from 'lucide-react'
import { type KeyboardEvent, memo, useEffect, useRef, useState } from 'react'
import { closeChat } from '../../core/navigation.ts'
import { IconButton } from '../../ui/Button.tsx'
import { SearchField } from '../../ui/fields.tsx'
import type { ListBoxHandle } from '../../ui/ListBox.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { showInvite } from '../invite/index.ts'
import { showNewChat } from '../new-chat/index.ts'
import { showScanner } from '../scanner/index.ts'
import { SearchResults } from '../search/index.ts'
import { ChatList, type ListMode } from './ChatList.tsx'
import { Connectivity } from './Connectivity.tsx'
import styles from './Sidebar.module.css'

const searchRequests = new Signal()
export const focusSearch = (): void => searchRequests.emit()

const TITLES = { all: 'chatList.title', unread: 'chatList.unread', archived: 'chatList.archived' } as const

export const Sidebar = memo(function Sidebar({ accountId }: { accountId: number }) {
  const [mode, setMode] = useState<ListMode>('all')
  const [query, setQuery] = useState('')
  const field = useRef<HTMLInputElement>(null)
  const results = useRef<ListBoxHandle>(null)

  useEffect(
    () =>
      searchRequests.on(() => {
        // In a narrow window the open chat covers the list.
        if (!field.current?.checkVisibility()) closeChat()
        queueMicrotask(() => field.current?.select())
      }),
    [],
  )

  function handleKey(event: KeyboardEvent) {
    if (event.key !== 'Escape' || !query) return results.current?.handleKey(event)
    event.preventDefault()
    setQuery('')
  }

  return (
    <section aria-label={t('chatList.title')} className={styles.sidebar}>
      <div className={styles.header}>
        {mode === 'archived' && (
          <IconButton icon={ArrowLeft} label={t('common.back')} onClick={() => setMode('all')} />
        )}
        <h2 className="ellipsis">{t(TITLES[mode])}</h2>
        <IconButton icon={ScanLine} label={t('newChat.scan')} onClick={() => attempt(showScanner)} />
        <IconButton
          icon={QrCode}
          label={t('chatList.myInvite')}
          onClick={() => attempt(() => showInvite(accountId, null))}
        />
        <IconButton
          icon={SquarePen}
          label={t('newChat.title')}
          onClick={() => attempt(() => showNewChat(accountId))}
        />
      </div>
      <div className={styles.search}>
        <SearchField
          ref={field}
          label={t('search.label')}
          placeholder={t('search.placeholder')}
          value={query}
          onChange={setQuery}
          onKeyDown={handleKey}
        />
        <IconButton
          icon={ListFilter}
          label={t('chatList.unreadOnly')}
          aria-pressed={mode === 'unread'}
          onClick={() => setMode(mode === 'unread' ? 'all' : 'unread')}
        />
      </div>
      <Connectivity accountId={accountId} />
      {query.trim() ? (
        <SearchResults ref={results} accountId={accountId} query={query.trim()} onDone={() => setQuery('')} />
      ) : (
        <ChatList key={mode} accountId={accountId} mode={mode} onMode={setMode} />
      )}
    </section>
  )
})
