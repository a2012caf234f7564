import { C, type T } from '@deltachat/jsonrpc-client'
import type { ChatRef } from '@estuary/shared/drafts'
import { t } from '@estuary/shared/i18n'
import { Pencil, QrCode, UserPlus, UserRound } from 'lucide-react'
import type { ReactNode } from 'react'

import { rpc } from '../../core/client.ts'
import { showPanel } from '../../core/navigation.ts'
import { useQuery } from '../../core/query.ts'
import { Avatar } from '../../ui/Avatar.tsx'
import { showDialog } from '../../ui/dialogs.tsx'
import { ActionList, showMenu } from '../../ui/menu.tsx'
import { showInvite } from '../invite/index.ts'
import { ContactOption, pickContacts, PicturePicker } from '../pickers/index.ts'
import { RichText } from '../text/index.ts'
import styles from './details.module.css'
import { EditGroup } from './EditGroup.tsx'
import { encryptionInfoAction } from './encryption-info.tsx'
import { canManage, removeMemberAction } from './members.ts'
import { PanelList } from './PanelList.tsx'

const showContact = (contactId: number) =>
  contactId !== C.DC_CONTACT_ID_SELF && showPanel({ kind: 'contact', contactId })

export function GroupDetails({
  chat,
  info,
  children,
}: {
  chat: ChatRef
  info: T.FullChat
  children: ReactNode
}) {
  const { accountId, chatId } = chat
  const description = useQuery([accountId, chatId], () => rpc.getChatDescription(accountId, chatId), {
    on: ['ChatModified'],
    accountId,
  }).value
  const hasMembers = info.chatType === 'Group' || info.chatType === 'OutBroadcast'
  const canChange = canManage(info)
  const avatar = { name: info.name, color: info.color, image: info.profileImage, size: 88 }

  async function addMembers() {
    const ids = await pickContacts({
      accountId,
      kind: 'encrypted',
      exclude: info.contactIds,
      title: t('chat.addMembers'),
      action: t('common.add'),
    })
    for (const id of ids ?? []) await rpc.addContactToChat(accountId, chatId, id)
  }

  function openMemberMenu(contactId: number, anchor: DOMRect) {
    if (contactId === C.DC_CONTACT_ID_SELF) return
    showMenu(anchor, [
      { label: t('contact.show'), icon: UserRound, run: () => showContact(contactId) },
      removeMemberAction(accountId, info, contactId),
    ])
  }

  return (
    <>
      <div className={styles.identity}>
        {canChange ? (
          <PicturePicker {...avatar} onChange={(path) => rpc.setChatProfileImage(accountId, chatId, path)} />
        ) : (
          <Avatar {...avatar} />
        )}
        <h3 className="prose">{info.name}</h3>
        {description && <RichText text={description} />}
      </div>
      {children}
      <div className={styles.actions}>
        <ActionList
          items={[
            canChange &&
              description !== undefined && {
                label: t('chat.edit'),
                icon: Pencil,
                run: () =>
                  showDialog((close) => (
                    <EditGroup chat={chat} before={{ name: info.name, description }} close={close} />
                  )),
              },
            canChange && {
              label: t('chat.inviteLink'),
              icon: QrCode,
              run: () => showInvite(accountId, chatId),
            },
            canChange &&
              info.chatType === 'Group' && { label: t('chat.addMembers'), icon: UserPlus, run: addMembers },
            !info.isDeviceChat && encryptionInfoAction(() => rpc.getChatEncryptionInfo(accountId, chatId)),
          ]}
        />
      </div>
      <PanelList
        title={t(info.chatType === 'Group' ? 'chat.members' : 'chat.subscribers', {
          count: info.contactIds.length,
        })}
        ids={hasMembers ? info.contactIds : []}
        onPick={showContact}
        onMenu={openMemberMenu}
      >
        {(contactId) => <ContactOption accountId={accountId} contactId={contactId} />}
      </PanelList>
    </>
  )
}
