import { t } from '@estuary/shared/i18n'
import { MessagesSquare, QrCode, ScanLine } from 'lucide-react'
import { Fragment, useMemo } from 'react'
import { useView } from '../core/navigation.ts'
import { Sidebar } from '../features/chat-list/index.ts'
import { Conversation } from '../features/conversation/index.ts'
import { useLanguage } from '../features/desktop/index.ts'
import { ChatPanel } from '../features/details/index.ts'
import { showInvite } from '../features/invite/index.ts'
import { ProfileRail } from '../features/profiles/index.ts'
import { showScanner } from '../features/scanner/index.ts'
import { WebxdcPanel } from '../features/webxdc/index.ts'
import { Button } from '../ui/Button.tsx'
import { EmptyState } from '../ui/feedback.tsx'
import { attempt } from '../ui/toasts.tsx'
import styles from './App.module.css'

export function Shell({ accountId }: { accountId: number }) {
  const chatId = useView((view) => view.chatId)
  const covered = useView((view) => view.covered)
  const language = useLanguage()
  const chat = useMemo(() => (chatId === null ? null : { accountId, chatId }), [accountId, chatId])
  return (
    <div
      className={styles.shell}
      data-chat-open={chat ? '' : undefined}
      data-covered={covered ? '' : undefined}
    >
      <Fragment key={language}>
        <div className={styles.lists}>
          <ProfileRail />
          <Sidebar key={accountId} accountId={accountId} />
        </div>
        <div className={styles.stage}>
          {chat ? (
            <Conversation key={`${accountId}:${chatId}`} chat={chat} />
          ) : (
            <Welcome accountId={accountId} />
          )}
          {chat && <ChatPanel chat={chat} />}
        </div>
      </Fragment>
      <WebxdcPanel />
    </div>
  )
}

function Welcome({ accountId }: { accountId: number }) {
  return (
    <EmptyState icon={MessagesSquare} title={t('chat.noneOpen')} text={t('chat.noneOpenHint')}>
      <Button variant="primary" icon={QrCode} onClick={() => attempt(() => showInvite(accountId, null))}>
        {t('newChat.invite')}
      </Button>
      <Button icon={ScanLine} onClick={() => attempt(showScanner)}>
        {t('newChat.scan')}
      </Button>
    </EmptyState>
  )
}
