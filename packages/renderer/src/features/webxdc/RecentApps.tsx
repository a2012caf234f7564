import type { ChatRef } from '@estuary/shared/drafts'
import { t } from '@estuary/shared/i18n'
import type { AppRef } from '@estuary/shared/ipc'
import { LayoutGrid } from 'lucide-react'
import { invoke } from '../../core/bridge.ts'
import { useQuery } from '../../core/query.ts'
import { Dialog } from '../../ui/Dialog.tsx'
import { showDialog } from '../../ui/dialogs.tsx'
import { EmptyState, ErrorNote, Spinner } from '../../ui/feedback.tsx'
import { addToDraft } from '../drafts/index.ts'
import { AppIcon } from './AppIcon.tsx'
import styles from './parts.module.css'

export async function showRecentApps(chat: ChatRef): Promise<void> {
  const app = await showDialog<AppRef>((close) => <RecentApps accountId={chat.accountId} close={close} />)
  if (app) addToDraft(chat, { attachments: [await invoke('webxdc.stage', app)] })
}

function RecentApps({ accountId, close }: { accountId: number; close: (app?: AppRef) => void }) {
  const { value: apps, error } = useQuery([accountId], () => invoke('webxdc.recent', accountId))
  return (
    <Dialog title={t('webxdc.recent')} onClose={() => close()}>
      <ErrorNote error={error} />
      {!apps && !error && <Spinner />}
      {apps?.length === 0 && (
        <EmptyState icon={LayoutGrid} title={t('webxdc.noneRecent')} text={t('webxdc.noneRecentHint')} />
      )}
      {!!apps?.length && (
        <>
          <p className="muted">{t('webxdc.recentHint')}</p>
          <div className={styles.recent}>
            {apps.map(({ messageId, icon, name }) => (
              <button
                key={messageId}
                type="button"
                title={name}
                onClick={() => close({ accountId, messageId })}
              >
                <AppIcon icon={icon} size={56} />
                <bdi className="ellipsis">{name}</bdi>
              </button>
            ))}
          </div>
        </>
      )}
    </Dialog>
  )
}
