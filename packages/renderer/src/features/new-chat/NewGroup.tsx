import { t } from '@estuary/shared/i18n'
import { useState } from 'react'
import { rpc } from '../../core/client.ts'
import { openChat } from '../../core/navigation.ts'
import { toggled } from '../../lib/toggled.ts'
import { useAction } from '../../lib/use-action.ts'
import { Button } from '../../ui/Button.tsx'
import { Dialog } from '../../ui/Dialog.tsx'
import { ErrorNote } from '../../ui/feedback.tsx'
import { TextField } from '../../ui/fields.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { ContactPicker, PicturePicker } from '../pickers/index.ts'
import styles from './NewChat.module.css'

export function NewGroup({
  accountId,
  kind,
  close,
}: {
  accountId: number
  kind: 'group' | 'channel'
  close: () => void
}) {
  const [name, setName] = useState('')
  const [image, setImage] = useState<string | null>(null)
  const [members, setMembers] = useState<number[]>([])
  const isGroup = kind === 'group'

  const create = useAction(async () => {
    const chatId = await (isGroup
      ? rpc.createGroupChat(accountId, name.trim(), false)
      : rpc.createBroadcast(accountId, name.trim()))
    // From here on the chat exists, so an error must not invite a second try.
    close()
    openChat(accountId, chatId)
    if (image) attempt(() => rpc.setChatProfileImage(accountId, chatId, image))
    for (const contactId of members) attempt(() => rpc.addContactToChat(accountId, chatId, contactId))
  })

  return (
    <Dialog
      title={t(isGroup ? 'newChat.group' : 'newChat.channel')}
      size={isGroup ? 'list' : 'normal'}
      onClose={close}
      onSubmit={create.run}
      actions={
        <Button type="submit" variant="primary" disabled={!name.trim() || create.busy}>
          {t('newChat.create')}
        </Button>
      }
    >
      <div className={styles.identity} data-padded={isGroup || undefined}>
        <PicturePicker name={name} color="var(--accent)" image={image} size={60} onChange={setImage} />
        <TextField
          data-autofocus
          label={t(isGroup ? 'newChat.groupName' : 'newChat.channelName')}
          value={name}
          onChange={setName}
        />
      </div>
      <ErrorNote error={create.error} />
      {isGroup ? (
        <ContactPicker
          accountId={accountId}
          kind="encrypted"
          selected={members}
          onPick={(id) => setMembers(toggled(members, id))}
        />
      ) : (
        <p className="muted">{t('newChat.channelHint')}</p>
      )}
    </Dialog>
  )
}
