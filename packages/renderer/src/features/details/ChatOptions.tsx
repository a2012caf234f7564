import type { T } from '@deltachat/jsonrpc-client'
import type { ChatRef } from '@estuary/shared/drafts'
import { t } from '@estuary/shared/i18n'
import { rpc } from '../../core/client.ts'
import { formatDuration } from '../../lib/format.ts'
import { Select } from '../../ui/fields.tsx'
import { attempt } from '../../ui/toasts.tsx'
import styles from './details.module.css'

const TIMERS = [0, 300, 3600, 86_400, 604_800, 5 * 604_800, 31_536_000]

export function ChatOptions({ chat: { accountId, chatId }, info }: { chat: ChatRef; info: T.FullChat }) {
  if (!info.canSend || !info.isEncrypted) return null
  // Another client may have set a time that is not on the list.
  const timers = [...new Set([...TIMERS, info.ephemeralTimer])].toSorted((a, b) => a - b)
  return (
    <div className={styles.block}>
      <Select
        label={t('chat.disappearing')}
        hint={t('chat.disappearingHint')}
        value={info.ephemeralTimer}
        options={timers.map((value) => ({ value, label: value ? formatDuration(value) : t('common.off') }))}
        onChange={(seconds) => attempt(() => rpc.setChatEphemeralTimer(accountId, chatId, seconds))}
      />
    </div>
  )
}
