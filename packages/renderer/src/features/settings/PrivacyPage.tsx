import { t } from '@estuary/shared/i18n'
import { rpc } from '../../core/client.ts'
import { useQuery } from '../../core/query.ts'
import { Button } from '../../ui/Button.tsx'
import { ErrorNote } from '../../ui/feedback.tsx'
import { Section } from '../../ui/fields.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { ContactOption } from '../pickers/index.ts'
import { WebxdcSettings } from '../webxdc/index.ts'
import { ConfigSwitch } from './config-fields.tsx'

export function PrivacyPage({ accountId }: { accountId: number }) {
  const { value: blocked, error } = useQuery([accountId], () => rpc.getBlockedContacts(accountId), {
    on: ['ContactsChanged'],
    accountId,
  })
  return (
    <>
      <Section title={t('search.messages')}>
        <ConfigSwitch
          accountId={accountId}
          name="mdns_enabled"
          label={t('settings.readReceipts')}
          hint={t('settings.readReceiptsHint')}
        />
        <ConfigSwitch
          accountId={accountId}
          name="force_encryption"
          inverted
          label={t('settings.plainMail')}
          hint={t('settings.plainMailHint')}
        />
      </Section>
      <WebxdcSettings accountId={accountId} />
      <Section title={t('settings.blocked')}>
        <ErrorNote error={error} />
        {blocked?.map(({ id }) => (
          <ContactOption
            key={id}
            accountId={accountId}
            contactId={id}
            trail={
              <Button onClick={() => attempt(() => rpc.unblockContact(accountId, id))}>
                {t('contact.unblock')}
              </Button>
            }
          />
        ))}
        {blocked?.length === 0 && <p className="muted">{t('settings.noneBlocked')}</p>}
      </Section>
    </>
  )
}
