import { t } from '@estuary/shared/i18n'
import { Bell, BellOff, CheckCheck, Plus, Settings, Trash2 } from 'lucide-react'
import { memo, type MouseEvent } from 'react'
import { rpc } from '../../core/client.ts'
import { setConfig, useConfig } from '../../core/config.ts'
import { selectProfile, useAccountId } from '../../core/navigation.ts'
import { type Profile, profileName, useProfiles } from '../../core/profiles.ts'
import { useUnreadCount } from '../../core/unread.ts'
import { Avatar } from '../../ui/Avatar.tsx'
import { IconButton } from '../../ui/Button.tsx'
import { Badge } from '../../ui/feedback.tsx'
import { showMenu } from '../../ui/menu.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { removeProfile, showSettings } from '../settings/index.ts'
import { showAddProfile } from '../signup/index.ts'
import styles from './ProfileRail.module.css'

export const ProfileRail = memo(function ProfileRail() {
  const profiles = useProfiles((state) => state.profiles)
  const accountId = useAccountId()
  return (
    <nav aria-label={t('profiles.label')} className={styles.rail}>
      <div className={styles.profiles}>
        {profiles?.map((profile) => (
          <ProfileButton key={profile.id} profile={profile} current={profile.id === accountId} />
        ))}
        <IconButton icon={Plus} label={t('profiles.add')} onClick={() => attempt(showAddProfile)} />
      </div>
      <IconButton
        icon={Settings}
        label={t('settings.title')}
        onClick={() => attempt(() => showSettings(accountId))}
      />
    </nav>
  )
})

function ProfileButton({ profile, current }: { profile: Profile; current: boolean }) {
  const { id } = profile
  const name = profileName(profile)
  const unread = useUnreadCount(id)
  const muted = useConfig(id, 'is_muted') === '1'

  const openMenu = (event: MouseEvent) =>
    showMenu(event, [
      { label: t('settings.title'), icon: Settings, run: () => showSettings(id) },
      { label: t('profiles.markAllRead'), icon: CheckCheck, run: () => rpc.marknoticedAllChats(id) },
      {
        label: t(muted ? 'chat.unmute' : 'chat.mute'),
        icon: muted ? Bell : BellOff,
        run: () => setConfig(id, 'is_muted', muted ? '0' : '1'),
      },
      'separator',
      { label: t('profiles.remove'), icon: Trash2, danger: true, run: () => removeProfile(profile) },
    ])

  return (
    <button
      type="button"
      aria-label={unread > 0 ? t('profiles.withUnread', { name, count: unread }) : name}
      aria-current={current}
      title={`${name}\n${profile.addr ?? ''}`}
      className={styles.profile}
      onClick={() => selectProfile(id)}
      onContextMenu={openMenu}
    >
      <Avatar name={name} color={profile.color} image={profile.profileImage} size={38} />
      <span className={styles.badge}>
        <Badge count={unread} quiet={muted} />
      </span>
    </button>
  )
}
