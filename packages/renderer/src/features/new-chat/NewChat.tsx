import { C } from '@deltachat/jsonrpc-client'
import { t } from '@estuary/shared/i18n'
import { Bookmark, FileUser, Mail, Megaphone, QrCode, ScanLine, Users } from 'lucide-react'
import { useConfig } from '../../core/config.ts'
import { openChatWith } from '../../core/navigation.ts'
import { Dialog } from '../../ui/Dialog.tsx'
import { showDialog } from '../../ui/dialogs.tsx'
import { ActionList } from '../../ui/menu.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { showInvite } from '../invite/index.ts'
import { ContactPicker } from '../pickers/index.ts'
import { showScanner } from '../scanner/index.ts'
import { importContacts } from './import-contacts.ts'
import styles from './NewChat.module.css'
import { NewGroup } from './NewGroup.tsx'
import { NewMail } from './NewMail.tsx'

export async function show(accountId: number): Promise<void> {
  await showDialog((close) => <NewChat accountId={accountId} close={close} />)
}

function NewChat({ accountId, close }: { accountId: number; close: () => void }) {
  const plainMail = useConfig(accountId, 'force_encryption') === '0'
  const instead = (next: () => unknown) => () => {
    close()
    return next()
  }
  const newGroup = (kind: 'group' | 'channel') =>
    instead(() => showDialog((done) => <NewGroup accountId={accountId} kind={kind} close={done} />))

  return (
    <Dialog title={t('newChat.title')} size="list" onClose={close}>
      <ContactPicker
        accountId={accountId}
        kind="all"
        onPick={(contactId) => attempt(instead(() => openChatWith(accountId, contactId)))}
      >
        <div className={styles.actions}>
          <ActionList
            items={[
              { label: t('newChat.invite'), icon: QrCode, run: instead(() => showInvite(accountId, null)) },
              { label: t('newChat.scan'), icon: ScanLine, run: instead(showScanner) },
              { label: t('newChat.group'), icon: Users, run: newGroup('group') },
              { label: t('newChat.channel'), icon: Megaphone, run: newGroup('channel') },
              {
                label: t('newChat.saved'),
                icon: Bookmark,
                run: instead(() => openChatWith(accountId, C.DC_CONTACT_ID_SELF)),
              },
              { label: t('newChat.import'), icon: FileUser, run: () => importContacts(accountId) },
              plainMail && {
                label: t('newChat.mail'),
                icon: Mail,
                run: instead(() => showDialog((done) => <NewMail accountId={accountId} close={done} />)),
              },
            ]}
          />
        </div>
      </ContactPicker>
    </Dialog>
  )
}
