import { C, type T } from '@deltachat/jsonrpc-client'
import { t } from '@estuary/shared/i18n'
import { Ban, FileDown, MessageCircle, Pencil, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { invoke } from '../../core/bridge.ts'
import { useContact } from '../../core/caches.ts'
import { rpc } from '../../core/client.ts'
import { closeChat, openChat, openChatWith, showPanel } from '../../core/navigation.ts'
import { useQuery } from '../../core/query.ts'
import { formatDateTime } from '../../lib/format.ts'
import { Avatar } from '../../ui/Avatar.tsx'
import { confirm, promptText } from '../../ui/dialogs.tsx'
import { type Action, ActionList } from '../../ui/menu.tsx'
import { toast } from '../../ui/toasts.tsx'
import { confirmBlock } from '../chat-actions/index.ts'
import { Verification } from '../join/index.ts'
import { ChatOption } from '../pickers/index.ts'
import { RichText } from '../text/index.ts'
import styles from './details.module.css'
import { encryptionInfoAction } from './encryption-info.tsx'
import { PanelList } from './PanelList.tsx'

async function rename(accountId: number, contact: T.Contact): Promise<void> {
  const name = await promptText({
    title: t('contact.rename'),
    label: t('common.name'),
    initial: contact.name,
    hint: t('contact.renameHint', { name: contact.authName || contact.address }),
  })
  if (name !== undefined) await rpc.changeContactName(accountId, contact.id, name)
}

async function deleteContact(accountId: number, { id, displayName: name }: T.Contact): Promise<void> {
  if (
    !(await confirm({
      title: t('contact.deleteTitle', { name }),
      body: t('contact.deleteBody'),
      action: t('common.delete'),
      danger: true,
    }))
  )
    return
  await rpc.deleteContact(accountId, id)
  showPanel(null)
}

async function exportCard(accountId: number, contact: T.Contact): Promise<void> {
  const bytes = new TextEncoder().encode(await rpc.makeVcard(accountId, [contact.id]))
  const path = await invoke('files.saveBytes', { name: `${contact.displayName}.vcf`, bytes })
  if (path) toast(t('files.saved', { path }))
}

interface Props {
  accountId: number
  contactId: number
  inOwnChat: boolean
  /** Takes them out of the open group, where that is possible. */
  removal: Action | false
  children: ReactNode
}

export function ContactDetails({ accountId, contactId, inOwnChat, removal, children }: Props) {
  const contact = useContact(accountId, contactId)
  const shared = useQuery(
    [accountId, contactId],
    () => rpc.getChatlistEntries(accountId, C.DC_GCL_NO_SPECIALS, null, contactId),
    { on: ['ChatModified'], accountId },
  ).value
  if (!contact) return null

  async function block(name: string) {
    if (!(await confirmBlock(name))) return
    await rpc.blockContact(accountId, contactId)
    if (inOwnChat) closeChat()
  }

  return (
    <>
      <div className={styles.identity}>
        <Avatar name={contact.displayName} color={contact.color} image={contact.profileImage} size={88} />
        <h3 className="prose">{contact.displayName}</h3>
        <p className="prose muted">{contact.address}</p>
        {contact.lastSeen > 0 && (
          <p className="muted">{t('contact.lastSeen', { time: formatDateTime(contact.lastSeen) })}</p>
        )}
        {contact.status && <RichText text={contact.status} />}
      </div>
      <div className={styles.block}>
        <Verification accountId={accountId} contact={contact} />
      </div>
      {children}
      <div className={styles.actions}>
        <ActionList
          items={[
            !inOwnChat &&
              !contact.isBlocked && {
                label: t('contact.message'),
                icon: MessageCircle,
                run: () => openChatWith(accountId, contactId),
              },
            { label: t('contact.rename'), icon: Pencil, run: () => rename(accountId, contact) },
            encryptionInfoAction(() => rpc.getContactEncryptionInfo(accountId, contactId)),
            { label: t('contact.export'), icon: FileDown, run: () => exportCard(accountId, contact) },
            removal,
            { label: t('contact.delete'), icon: Trash2, run: () => deleteContact(accountId, contact) },
            contact.isBlocked
              ? {
                  label: t('contact.unblock'),
                  icon: Ban,
                  run: () => rpc.unblockContact(accountId, contactId),
                }
              : { label: t('chat.block'), icon: Ban, danger: true, run: () => block(contact.displayName) },
          ]}
        />
      </div>
      <PanelList
        title={t('contact.sharedChats')}
        ids={shared ?? []}
        onPick={(chatId) => openChat(accountId, chatId)}
      >
        {(chatId) => <ChatOption accountId={accountId} chatId={chatId} />}
      </PanelList>
    </>
  )
}
