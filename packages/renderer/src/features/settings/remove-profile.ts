import { t } from '@estuary/shared/i18n'
import { rpc } from '../../core/client.ts'
import { type Profile, profileName, refreshProfiles } from '../../core/profiles.ts'
import { confirm } from '../../ui/dialogs.tsx'

/** False if the user cancelled. */
export async function removeProfile(profile: Profile): Promise<boolean> {
  const names = { name: profileName(profile), address: profile.addr ?? '' }
  if (
    !(await confirm({
      title: t('profiles.removeTitle', names),
      body: t('profiles.removeBody', names),
      action: t('profiles.remove'),
      danger: true,
    }))
  )
    return false
  await rpc.removeAccount(profile.id)
  await refreshProfiles()
  return true
}
