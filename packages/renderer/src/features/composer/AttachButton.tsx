import type { ChatRef } from '@estuary/shared/drafts'
import { t } from '@estuary/shared/i18n'
import { Contact, File as FileIcon, Image, Paperclip } from 'lucide-react'
import { contacts } from '../../core/caches.ts'
import { rpc } from '../../core/client.ts'
import { pickFiles } from '../../lib/pick-files.ts'
import { IconButton } from '../../ui/Button.tsx'
import { showMenu } from '../../ui/menu.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { attachFiles } from '../drafts/index.ts'
import { videoChatActions } from '../links/index.ts'
import { pickContacts } from '../pickers/index.ts'
import { webxdcActions } from '../webxdc/index.ts'

async function attachContacts(chat: ChatRef): Promise<void> {
  const { accountId } = chat
  const contactIds = await pickContacts({
    accountId,
    kind: 'all',
    title: t('composer.shareContacts'),
    action: t('composer.attach'),
  })
  for (const id of contactIds ?? []) {
    const [contact, vcard] = await Promise.all([contacts.get(accountId, id), rpc.makeVcard(accountId, [id])])
    await attachFiles(chat, [new File([vcard], `${contact.authName || contact.address}.vcf`)])
  }
}

export function AttachButton({ chat }: { chat: ChatRef }) {
  async function openMenu(anchor: DOMRect) {
    showMenu(anchor, [
      {
        label: t('composer.attachMedia'),
        icon: Image,
        run: async () => attachFiles(chat, await pickFiles({ accept: 'image/*,video/*', multiple: true })),
      },
      {
        label: t('composer.attachFile'),
        icon: FileIcon,
        run: async () => attachFiles(chat, await pickFiles({ multiple: true }), { asFiles: true }),
      },
      { label: t('composer.attachContact'), icon: Contact, run: () => attachContacts(chat) },
      ...(await videoChatActions(chat)),
      'separator',
      ...(await webxdcActions(chat)),
    ])
  }
  return (
    <IconButton
      icon={Paperclip}
      label={t('composer.attach')}
      aria-haspopup="menu"
      onClick={({ currentTarget }) => attempt(() => openMenu(currentTarget.getBoundingClientRect()))}
    />
  )
}
