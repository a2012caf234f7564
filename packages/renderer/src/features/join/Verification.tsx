import type { T } from '@deltachat/jsonrpc-client'
import { t } from '@estuary/shared/i18n'
import { formatFingerprint } from '@estuary/shared/links'
import { BadgeCheck } from 'lucide-react'
import { useContact } from '../../core/caches.ts'
import { useQuery } from '../../core/query.ts'
import { fingerprintsWith } from './fingerprints.ts'
import styles from './join.module.css'

const SELF = 1

export function Fingerprint({ label, value }: { label: string; value: string }) {
  return (
    <div className={styles.fingerprint}>
      <bdi className="muted">{label}</bdi>
      <code dir="ltr">{formatFingerprint(value)}</code>
    </div>
  )
}

/** Whether a contact is verified, by whom, and both fingerprints. Nothing for a contact without a key. */
export function Verification({ accountId, contact }: { accountId: number; contact: T.Contact }) {
  const verifier = useContact(accountId, contact.verifierId || null)
  const { value: keys } = useQuery([accountId, contact.id, contact.e2eeAvail], async () =>
    contact.id === SELF ? undefined : fingerprintsWith(accountId, contact),
  )
  if (!keys) return null

  const introduction = () => {
    if (!verifier) return t('join.verified')
    return verifier.id === SELF
      ? t('join.verifiedByYou')
      : t('join.introducedBy', { name: verifier.displayName })
  }
  return (
    <div className="stack">
      {contact.isVerified ? (
        <p className={styles.verified}>
          <BadgeCheck size={18} />
          {introduction()}
        </p>
      ) : (
        <p className="muted">{t('join.notVerified')}</p>
      )}
      <Fingerprint label={t('join.fingerprintOf', { name: contact.displayName })} value={keys.theirs} />
      <Fingerprint label={t('join.yourFingerprint')} value={keys.own} />
    </div>
  )
}
