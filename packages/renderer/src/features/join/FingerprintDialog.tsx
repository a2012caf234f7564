import { t } from '@estuary/shared/i18n'
import type { FingerprintLink } from '@estuary/shared/links'
import { rpc } from '../../core/client.ts'
import { openChatWith } from '../../core/navigation.ts'
import { useQuery } from '../../core/query.ts'
import { Button } from '../../ui/Button.tsx'
import { copyText } from '../../ui/copy.ts'
import { Dialog } from '../../ui/Dialog.tsx'
import { ErrorNote, Note } from '../../ui/feedback.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { ProfileChoice, useChosenProfile } from '../setup/index.ts'
import { fingerprintsWith, ownFingerprint } from './fingerprints.ts'
import { Fingerprint } from './Verification.tsx'

interface Finding {
  kind: 'own' | 'match' | 'mismatch' | 'unknown'
  name?: string
  contactId?: number
}

/** The core's own check cannot look a key up without an address, and adds a contact when it has one. */
async function findOwner(accountId: number, { fingerprint, address }: FingerprintLink): Promise<Finding> {
  const contacts = (await rpc.getContacts(accountId, 0, null)).filter((contact) => contact.e2eeAvail)
  if (contacts.length === 0 && (await ownFingerprint(accountId)) === fingerprint) return { kind: 'own' }
  for (const contact of contacts) {
    const keys = await fingerprintsWith(accountId, contact)
    if (keys?.own === fingerprint) return { kind: 'own' }
    if (keys?.theirs === fingerprint)
      return { kind: 'match', name: contact.nameAndAddr, contactId: contact.id }
  }
  const namesake = contacts.find((contact) => contact.address === address?.toLowerCase())
  return namesake ? { kind: 'mismatch', name: namesake.nameAndAddr } : { kind: 'unknown' }
}

export function FingerprintDialog({ link, close }: { link: FingerprintLink; close: () => void }) {
  const [accountId, choose] = useChosenProfile()
  const { value: finding, error } = useQuery([accountId], () => findOwner(accountId, link))
  const contactId = finding?.contactId
  return (
    <Dialog
      title={t('links.kind_fingerprint')}
      onClose={close}
      actions={
        <>
          <Button onClick={() => attempt(() => copyText(link.fingerprint))}>{t('links.copy')}</Button>
          {contactId !== undefined && (
            <Button
              variant="primary"
              onClick={() => attempt(() => openChatWith(accountId, contactId).then(close))}
            >
              {t('links.openChat')}
            </Button>
          )}
        </>
      }
    >
      <Fingerprint label={link.address ?? t('join.keyInCode')} value={link.fingerprint} />
      {finding && (
        <Note tone={finding.kind === 'mismatch' ? 'warning' : 'info'}>
          {t(`join.key_${finding.kind}`, { name: finding.name ?? '' })}
        </Note>
      )}
      <ErrorNote error={error} />
      <ProfileChoice label={t('links.profile')} value={accountId} onChange={choose} />
    </Dialog>
  )
}
