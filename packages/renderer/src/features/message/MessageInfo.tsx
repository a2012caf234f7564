import { t } from '@estuary/shared/i18n'
import { useMessage } from '../../core/caches.ts'
import { rpc } from '../../core/client.ts'
import { useQuery } from '../../core/query.ts'
import { formatDateTime } from '../../lib/format.ts'
import { Dialog } from '../../ui/Dialog.tsx'
import { showDialog } from '../../ui/dialogs.tsx'
import { Details, ErrorNote } from '../../ui/feedback.tsx'
import { Section } from '../../ui/fields.tsx'
import { ContactOption } from '../pickers/index.ts'
import { isOwn, senderName } from './facts.ts'
import styles from './parts.module.css'

export const showMessageInfo = (accountId: number, id: number) =>
  showDialog((close) => <MessageInfo accountId={accountId} id={id} close={close} />)

function MessageInfo({ accountId, id, close }: { accountId: number; id: number; close: () => void }) {
  const message = useMessage(accountId, id)
  const { value, error } = useQuery(
    [id],
    () =>
      Promise.all([
        rpc.getMessageReadReceipts(accountId, id),
        rpc.getMessageInfoObject(accountId, id),
        rpc.getMessageInfo(accountId, id),
      ]),
    {
      on: ['MsgRead', 'MsgReadCountChanged'],
      accountId,
    },
  )
  const [receipts, info, raw] = value ?? []
  const reactions = Object.entries(message?.reactions?.reactionsByContact ?? {})
  const facts = message && [
    [t('message.from'), senderName(message)],
    [t('message.sentAt'), formatDateTime(message.timestamp)],
    [
      t('message.receivedAt'),
      !isOwn(message) && message.receivedTimestamp > 0 && formatDateTime(message.receivedTimestamp),
    ],
    [t('message.disappearsAt'), !!info?.ephemeralTimestamp && formatDateTime(info.ephemeralTimestamp)],
    [
      t('contact.encryption'),
      !message.isInfo && t(message.showPadlock ? 'chat.encrypted' : 'chat.plainMail'),
    ],
    [t('message.failed'), message.error],
  ]

  return (
    <Dialog title={t('message.infoTitle')} onClose={close}>
      <ErrorNote error={error} />
      <dl className={styles.facts}>
        {facts?.map(
          ([label, text], index) =>
            text && (
              <div key={index}>
                <dt>{label}</dt>
                <dd className="prose">{text}</dd>
              </div>
            ),
        )}
      </dl>
      {message && isOwn(message) && receipts && (
        <Section title={t('message.readBy')}>
          {receipts.map(({ contactId, timestamp }) => (
            <ContactOption
              key={contactId}
              accountId={accountId}
              contactId={contactId}
              trail={<span className="muted">{formatDateTime(timestamp)}</span>}
            />
          ))}
          {receipts.length === 0 && <p className="muted">{t('message.noReceipts')}</p>}
        </Section>
      )}
      {reactions.length > 0 && (
        <Section title={t('message.reactions')}>
          {reactions.map(([contactId, emoji]) => (
            <ContactOption
              key={contactId}
              accountId={accountId}
              contactId={Number(contactId)}
              trail={<span className={styles.reacted}>{emoji.join(' ')}</span>}
            />
          ))}
        </Section>
      )}
      {raw && <Details>{raw}</Details>}
    </Dialog>
  )
}
