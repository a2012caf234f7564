import { t } from '@estuary/shared/i18n'
import {
  Bell,
  Info,
  Link2,
  MessageCircle,
  MonitorSmartphone,
  Palette,
  Server,
  Shield,
  UserRound,
} from 'lucide-react'
import { type ComponentType, useState } from 'react'
import { Dialog } from '../../ui/Dialog.tsx'
import { showDialog } from '../../ui/dialogs.tsx'
import { Tabs } from '../../ui/Tabs.tsx'
import { About, DesktopSettings } from '../desktop/index.ts'
import { LinkSettings } from '../links/index.ts'
import { TransferSettings } from '../transfer/index.ts'
import { AppearancePage } from './AppearancePage.tsx'
import { ChatsPage } from './ChatsPage.tsx'
import { ConnectionPage } from './ConnectionPage.tsx'
import { PrivacyPage } from './PrivacyPage.tsx'
import { ProfilePage } from './ProfilePage.tsx'
import styles from './Settings.module.css'

const PAGES = [
  { id: 'profile', icon: UserRound, Page: ProfilePage },
  { id: 'chats', icon: MessageCircle, Page: ChatsPage },
  { id: 'privacy', icon: Shield, Page: PrivacyPage },
  { id: 'connection', icon: Server, Page: ConnectionPage },
  { id: 'devices', icon: MonitorSmartphone, Page: TransferSettings },
  { id: 'appearance', icon: Palette, Page: AppearancePage },
  { id: 'desktop', icon: Bell, Page: DesktopSettings },
  { id: 'links', icon: Link2, Page: LinkSettings },
  { id: 'about', icon: Info, Page: About },
] as const

export type PageId = (typeof PAGES)[number]['id']

export async function show(accountId: number, first: PageId): Promise<void> {
  // Outside the component, which is made anew when the language changes.
  const memory = { page: first }
  await showDialog((close) => (
    <Settings
      accountId={accountId}
      first={() => memory.page}
      onPage={(page) => (memory.page = page)}
      close={close}
    />
  ))
}

function Settings({
  accountId,
  first,
  onPage,
  close,
}: {
  accountId: number
  first: () => PageId
  onPage: (page: PageId) => void
  close: () => void
}) {
  const [page, setPage] = useState(first)
  const Page: ComponentType<{ accountId: number; close: () => void }> = (
    PAGES.find(({ id }) => id === page) ?? PAGES[0]
  ).Page
  return (
    <Dialog title={t('settings.title')} size="large" onClose={close}>
      <Tabs
        vertical
        label={t('settings.title')}
        tabs={PAGES.map(({ id, icon }) => ({ id, icon, label: t(`settings.${id}`) }))}
        value={page}
        onChange={(id) => {
          setPage(id)
          onPage(id)
        }}
      >
        <div className={`stack ${styles.page}`}>
          <Page accountId={accountId} close={close} />
        </div>
      </Tabs>
    </Dialog>
  )
}
