import { t } from '@estuary/shared/i18n'
import { invoke } from '../../core/bridge.ts'
import { setConfig, useConfig } from '../../core/config.ts'
import { useHost, useSetting } from '../../core/host.ts'
import { type Profile, profileName, useProfiles } from '../../core/profiles.ts'
import { useQuery } from '../../core/query.ts'
import { ErrorNote, Note } from '../../ui/feedback.tsx'
import { Section, Switch } from '../../ui/fields.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { SettingSwitch } from './SettingSwitch.tsx'

export function DesktopSettings() {
  const notifies = useSetting('notifications')
  const profiles = useProfiles((state) => state.profiles)
  return (
    <>
      <Section title={t('desktop.notifications')}>
        <SettingSwitch name="notifications" label={t('desktop.notify')} hint={t('desktop.notifyHint')} />
        {notifies && (
          <>
            <SettingSwitch
              name="notificationContent"
              label={t('desktop.notifyContent')}
              hint={t('desktop.notifyContentHint')}
            />
            {profiles?.map((profile) => (
              <ProfileSwitch key={profile.id} profile={profile} />
            ))}
          </>
        )}
      </Section>
      <SystemSettings />
    </>
  )
}

function ProfileSwitch({ profile }: { profile: Profile }) {
  const muted = useConfig(profile.id, 'is_muted')
  if (muted === undefined) return null
  return (
    <Switch
      label={t('desktop.notifyProfile', { name: profileName(profile) })}
      value={muted !== '1'}
      onChange={(on) => attempt(() => setConfig(profile.id, 'is_muted', on ? '0' : '1'))}
    />
  )
}

function SystemSettings() {
  const showsTray = useSetting('tray')
  // There, an app always outlives its window.
  const isMac = useHost((host) => host.platform === 'darwin')
  const { value: system, error, reload } = useQuery([], () => invoke('desktop.system'))
  if (!system) return <ErrorNote error={error} />
  return (
    <Section title={t('desktop.system')}>
      <Switch
        label={t('desktop.autostart')}
        value={system.autostart}
        onChange={(on) =>
          attempt(() => invoke('desktop.setAutostart', on).then(reload), t('desktop.autostartFailed'))
        }
      />
      {system.hasTray ? (
        <SettingSwitch name="tray" label={t('desktop.tray')} />
      ) : (
        <Note>{t('desktop.noTray')}</Note>
      )}
      {system.hasTray && showsTray && !isMac && (
        <SettingSwitch
          name="closeToTray"
          label={t('desktop.closeToTray')}
          hint={t('desktop.closeToTrayHint')}
        />
      )}
    </Section>
  )
}
