import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { useState } from 'react'
import { rpc } from '../../core/client.ts'
import { openChat } from '../../core/navigation.ts'
import { useAction } from '../../lib/use-action.ts'
import { Button } from '../../ui/Button.tsx'
import { Dialog } from '../../ui/Dialog.tsx'
import { ErrorNote, Note } from '../../ui/feedback.tsx'
import { TextField } from '../../ui/fields.tsx'

export function NewMail({ accountId, close }: { accountId: number; close: () => void }) {
  const [to, setTo] = useState('')
  const [subject, setSubject] = useState('')
  const addresses = to.split(/[\s,;]+/).filter(Boolean)

  const create = useAction(async () => {
    for (const address of addresses) {
      if (!(await rpc.checkEmailValidity(address))) throw new UserError(t('newChat.badAddress', { address }))
    }
    // The core uses the name of an unencrypted group as the subject of its mail.
    const chatId = await rpc.createGroupChatUnencrypted(accountId, subject.trim())
    for (const address of addresses)
      await rpc.addContactToChat(accountId, chatId, await rpc.createContact(accountId, address, null))
    close()
    openChat(accountId, chatId)
  })

  return (
    <Dialog
      title={t('newChat.mail')}
      onClose={close}
      onSubmit={create.run}
      actions={
        <Button
          type="submit"
          variant="primary"
          disabled={addresses.length === 0 || !subject.trim() || create.busy}
        >
          {t('newChat.write')}
        </Button>
      }
    >
      <TextField
        data-autofocus
        label={t('newChat.to')}
        hint={t('newChat.toHint')}
        dir="ltr"
        spellCheck={false}
        value={to}
        onChange={setTo}
      />
      <TextField label={t('newChat.subject')} value={subject} onChange={setSubject} />
      <Note tone="warning">{t('newChat.mailWarning')}</Note>
      <ErrorNote error={create.error} />
    </Dialog>
  )
}
