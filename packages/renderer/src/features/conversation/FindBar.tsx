import type { ChatRef } from '@estuary/shared/drafts'
import { t } from '@estuary/shared/i18n'
import { ChevronDown, ChevronUp, X } from 'lucide-react'
import { useEffect, useRef, useState } from 'react'
import { rpc } from '../../core/client.ts'
import { openChat } from '../../core/navigation.ts'
import { useQuery } from '../../core/query.ts'
import { isComposing } from '../../lib/keys.ts'
import { useDebounced } from '../../lib/use-debounced.ts'
import { useEscape } from '../../lib/use-escape.ts'
import { IconButton } from '../../ui/Button.tsx'
import { SearchField } from '../../ui/fields.tsx'
import { focusComposer } from '../drafts/index.ts'
import styles from './Conversation.module.css'

/** Goes through the hits in one chat, from the newest back. */
export function FindBar({
  chat: { accountId, chatId },
  focusCount,
  onClose,
}: {
  chat: ChatRef
  focusCount: number
  onClose: () => void
}) {
  const field = useRef<HTMLInputElement>(null)
  const [typed, setTyped] = useState('')
  const query = useDebounced(typed.trim(), 150)
  const [position, setPosition] = useState({ query, index: 0 })
  const hits = useQuery([query], async () =>
    query ? (await rpc.searchMessages(accountId, query, chatId)).toReversed() : undefined,
  ).value
  const index = position.query === query ? position.index : 0
  const hit = hits?.[index]

  useEffect(() => field.current?.select(), [focusCount])
  useEffect(() => {
    if (hit) openChat(accountId, chatId, hit)
  }, [accountId, chatId, hit])

  const step = (by: number) =>
    hits?.length && setPosition({ query, index: (index + by + hits.length) % hits.length })
  function close() {
    onClose()
    focusComposer()
  }
  useEscape(close)

  return (
    <div role="search" className={styles.find}>
      <SearchField
        ref={field}
        label={t('chat.find')}
        value={typed}
        onChange={setTyped}
        onKeyDown={(event) => event.key === 'Enter' && !isComposing(event) && step(event.shiftKey ? -1 : 1)}
      />
      <span role="status" className="muted">
        {hits && (hit ? t('common.position', { index: index + 1, total: hits.length }) : t('search.nothing'))}
      </span>
      <IconButton icon={ChevronUp} label={t('chat.olderHit')} disabled={!hit} onClick={() => step(1)} />
      <IconButton icon={ChevronDown} label={t('chat.newerHit')} disabled={!hit} onClick={() => step(-1)} />
      <IconButton icon={X} label={t('chat.endFind')} onClick={close} />
    </div>
  )
}
