import type { ChatRef } from '@estuary/shared/drafts'
import { t } from '@estuary/shared/i18n'
import { useState } from 'react'
import { rpc } from '../../core/client.ts'
import { useAction } from '../../lib/use-action.ts'
import { Button } from '../../ui/Button.tsx'
import { Dialog } from '../../ui/Dialog.tsx'
import { ErrorNote } from '../../ui/feedback.tsx'
import { TextArea, TextField } from '../../ui/fields.tsx'

interface Props {
  chat: ChatRef
  before: { name: string; description: string }
  close: () => void
}

export function EditGroup({ chat: { accountId, chatId }, before, close }: Props) {
  const [name, setName] = useState(before.name)
  const [description, setDescription] = useState(before.description)
  const save = useAction(async () => {
    if (name.trim() !== before.name) await rpc.setChatName(accountId, chatId, name.trim())
    if (description.trim() !== before.description)
      await rpc.setChatDescription(accountId, chatId, description.trim())
    close()
  })
  return (
    <Dialog
      title={t('chat.edit')}
      onClose={close}
      onSubmit={save.run}
      actions={
        <Button type="submit" variant="primary" disabled={!name.trim() || save.busy}>
          {t('common.save')}
        </Button>
      }
    >
      <TextField data-autofocus label={t('common.name')} value={name} onChange={setName} />
      <TextArea label={t('chat.description')} value={description} onChange={setDescription} />
      <ErrorNote error={save.error} />
    </Dialog>
  )
}
