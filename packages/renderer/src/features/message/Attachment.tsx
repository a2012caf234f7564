import type { T } from '@deltachat/jsonrpc-client'
import { t } from '@estuary/shared/i18n'
import { Download, Phone, PhoneMissed } from 'lucide-react'
import { rpc } from '../../core/client.ts'
import { openChatWith } from '../../core/navigation.ts'
import { useQuery } from '../../core/query.ts'
import { formatBytes, formatClock } from '../../lib/format.ts'
import { Avatar } from '../../ui/Avatar.tsx'
import { Button } from '../../ui/Button.tsx'
import { confirm } from '../../ui/dialogs.tsx'
import { RowContent } from '../../ui/ListBox.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { InlineMedia } from '../media/index.ts'
import { WebxdcCard } from '../webxdc/index.ts'
import styles from './parts.module.css'

interface Props {
  accountId: number
  message: T.Message
}

/** Whatever a message holds besides its text. */
export function Attachment(props: Props) {
  const { downloadState, viewType, vcardContact, file } = props.message
  if (downloadState !== 'Done') return <OnDemand {...props} />
  if (viewType === 'Call') return <Call {...props} />
  if (viewType === 'Webxdc') return <WebxdcCard {...props} />
  if (vcardContact && file)
    return <ContactCard accountId={props.accountId} contact={vcardContact} file={file} />
  return file ? <InlineMedia key={file} {...props} /> : null
}

function OnDemand({ accountId, message: { id, downloadState, fileBytes } }: Props) {
  if (downloadState === 'Undecipherable') return <p className="muted">{t('message.undecipherable')}</p>
  const label =
    downloadState === 'InProgress'
      ? t('message.downloading')
      : fileBytes > 0
        ? t('message.downloadSize', { size: formatBytes(fileBytes) })
        : t('message.download')
  return (
    <div className={styles.card}>
      {downloadState === 'Failure' && <p className="muted">{t('message.downloadFailed')}</p>}
      <Button
        icon={Download}
        disabled={downloadState === 'InProgress'}
        onClick={() => attempt(() => rpc.downloadFullMessage(accountId, id))}
      >
        {label}
      </Button>
    </div>
  )
}

function Call({ accountId, message }: Props) {
  const state = useQuery([message.id, message.text], () => rpc.callInfo(accountId, message.id), {
    on: ['CallEnded', 'IncomingCallAccepted'],
    accountId,
  }).value?.state
  const Icon = state?.kind === 'Missed' || state?.kind === 'Declined' ? PhoneMissed : Phone
  return (
    <div className={styles.card}>
      <RowContent
        lead={<Icon size={22} />}
        title={message.text}
        subtitle={state?.kind === 'Completed' && formatClock(state.duration)}
      />
      {state?.kind === 'Alerting' && <p className="muted">{t('message.noCalls')}</p>}
    </div>
  )
}

function ContactCard({
  accountId,
  contact,
  file,
}: {
  accountId: number
  contact: T.VcardContact
  file: string
}) {
  const name = contact.displayName || contact.addr
  async function startChat() {
    if (
      !(await confirm({
        title: t('contact.addTitle', { name }),
        body: contact.addr,
        action: t('contact.add'),
      }))
    )
      return
    const [contactId] = await rpc.importVcard(accountId, file)
    if (contactId) await openChatWith(accountId, contactId)
  }
  return (
    <div className={styles.card}>
      <RowContent
        lead={<Avatar name={name} color={contact.color} size={40} />}
        title={name}
        subtitle={contact.addr}
      />
      <Button onClick={() => attempt(startChat)}>{t('contact.add')}</Button>
    </div>
  )
}
