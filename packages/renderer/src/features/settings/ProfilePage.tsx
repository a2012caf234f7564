import { t } from '@estuary/shared/i18n'
import { useEffect, useEffectEvent, useState } from 'react'
import { setConfig, useConfig } from '../../core/config.ts'
import { profileName, useProfile } from '../../core/profiles.ts'
import { useDebounced } from '../../lib/use-debounced.ts'
import { Button } from '../../ui/Button.tsx'
import { Section, TextArea, TextField } from '../../ui/fields.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { PicturePicker } from '../pickers/index.ts'
import { removeProfile } from './remove-profile.ts'
import styles from './Settings.module.css'

/** Props for a field that saves itself: after a pause in typing, and when it goes away. */
function useConfigText(accountId: number, key: string) {
  const stored = useConfig(accountId, key)
  const [typed, setTyped] = useState<string>()
  const settled = useDebounced(typed, 500)
  const save = useEffectEvent(() => {
    if (typed !== undefined && typed.trim() !== (stored ?? ''))
      attempt(() => setConfig(accountId, key, typed.trim()))
  })
  useEffect(() => save(), [settled])
  useEffect(() => () => save(), [])
  return { value: typed ?? stored ?? '', onChange: setTyped, disabled: stored === undefined }
}

export function ProfilePage({ accountId, close }: { accountId: number; close: () => void }) {
  const profile = useProfile(accountId)
  const name = useConfigText(accountId, 'displayname')
  const bio = useConfigText(accountId, 'selfstatus')
  if (!profile) return null
  return (
    <>
      <Section title={t('settings.howOthersSeeYou')}>
        <div className={styles.identity}>
          <PicturePicker
            name={profileName(profile)}
            color={profile.color}
            image={profile.profileImage}
            onChange={(path) => setConfig(accountId, 'selfavatar', path)}
          />
          <TextField label={t('common.name')} {...name} />
        </div>
        <TextArea label={t('settings.bio')} hint={t('settings.profileHint')} {...bio} />
        <p className="prose muted">{profile.addr}</p>
      </Section>
      <Section title={t('settings.thisComputer')}>
        <div className="row">
          <Button
            variant="danger"
            onClick={() => attempt(async () => (await removeProfile(profile)) && close())}
          >
            {t('profiles.remove')}
          </Button>
        </div>
      </Section>
    </>
  )
}
