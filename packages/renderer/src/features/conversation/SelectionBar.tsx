import type { ChatRef } from '@estuary/shared/drafts'
import { t } from '@estuary/shared/i18n'
import { Bookmark, Copy, Forward, Trash2, X } from 'lucide-react'
import { useEscape } from '../../lib/use-escape.ts'
import { IconButton } from '../../ui/Button.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { copyMessages, deleteMessages, forwardMessages, saveMessages } from '../message/index.ts'
import styles from './Conversation.module.css'

const ACTIONS = [
  [Copy, 'message.copy', copyMessages],
  [Forward, 'message.forward', forwardMessages],
  [Bookmark, 'message.save', saveMessages],
  [Trash2, 'common.delete', deleteMessages],
] as const

export function SelectionBar({ chat, ids, onDone }: { chat: ChatRef; ids: number[]; onDone: () => void }) {
  useEscape(onDone)
  return (
    <div role="toolbar" aria-label={t('message.selection')} className={styles.selection}>
      <IconButton icon={X} label={t('message.endSelection')} onClick={onDone} />
      <p role="status">{t('message.selectedCount', { count: ids.length })}</p>
      {ACTIONS.map(([icon, label, run]) => (
        <IconButton
          key={label}
          icon={icon}
          label={t(label)}
          onClick={() => attempt(async () => (await run(chat, ids)) && onDone())}
        />
      ))}
    </div>
  )
}
