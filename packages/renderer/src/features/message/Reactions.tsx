import { C, type T } from '@deltachat/jsonrpc-client'
import { t } from '@estuary/shared/i18n'
import { SmilePlus } from 'lucide-react'
import { useState } from 'react'
import { contacts } from '../../core/caches.ts'
import { rpc } from '../../core/client.ts'
import { formatNumber } from '../../lib/format.ts'
import { IconButton } from '../../ui/Button.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { loadEmojiPicker } from '../emoji/index.ts'
import { showMessageInfo } from './MessageInfo.tsx'
import styles from './parts.module.css'

const QUICK = ['👍', '❤️', '😂', '😮', '😢', '🙏']
const MOST_SHOWN = 8

interface Props {
  accountId: number
  message: T.Message
}

/** A person has one reaction to a message. Choosing it again takes it back. */
function react({ accountId, message }: Props, emoji: string): void {
  const isMine = message.reactions?.reactionsByContact[C.DC_CONTACT_ID_SELF]?.includes(emoji)
  attempt(() => rpc.sendReaction(accountId, message.id, isMine ? [] : [emoji]))
}

export function QuickReactions({ anchor, close, ...target }: Props & { anchor: DOMRect; close: () => void }) {
  function choose(action: () => unknown) {
    close()
    attempt(action)
  }
  const pickOther = async () =>
    (await loadEmojiPicker()).showEmojiPicker(anchor, { onPick: (emoji) => react(target, emoji) })
  return (
    <div role="group" aria-label={t('message.react')} className={styles.quick}>
      {QUICK.map((emoji) => (
        <button key={emoji} type="button" role="menuitem" onClick={() => choose(() => react(target, emoji))}>
          {emoji}
        </button>
      ))}
      <IconButton
        role="menuitem"
        icon={SmilePlus}
        label={t('message.otherReaction')}
        onClick={() => choose(pickOther)}
      />
    </div>
  )
}

export function Reactions({ canReact, ...target }: Props & { canReact: boolean }) {
  const { accountId, message } = target
  const [who, setWho] = useState<Record<string, string>>({})
  if (!message.reactions?.reactions.length) return null
  const { reactions, reactionsByContact } = message.reactions

  async function lookUp(emoji: string) {
    const ids = Object.entries(reactionsByContact)
      .filter(([, chosen]) => chosen.includes(emoji))
      .map(([id]) => Number(id))
    const people = await Promise.all(ids.map((id) => contacts.get(accountId, id)))
    setWho({ [emoji]: people.map(({ displayName }) => displayName).join(', ') })
  }
  const showAll = () => attempt(() => showMessageInfo(accountId, message.id))

  return (
    <div className={styles.reactions}>
      {reactions.slice(0, MOST_SHOWN).map(({ emoji, count, isFromSelf }) => (
        <button
          key={emoji}
          type="button"
          aria-pressed={isFromSelf}
          title={who[emoji]}
          onPointerEnter={() => attempt(() => lookUp(emoji))}
          onClick={() => (canReact ? react(target, emoji) : showAll())}
        >
          <span className="ellipsis">{emoji}</span> {formatNumber(count)}
        </button>
      ))}
      {reactions.length > MOST_SHOWN && (
        <button type="button" onClick={showAll}>
          +{formatNumber(reactions.length - MOST_SHOWN)}
        </button>
      )}
    </div>
  )
}
