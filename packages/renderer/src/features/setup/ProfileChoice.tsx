import { Plus } from 'lucide-react'
import { useId, useState } from 'react'
import { useView } from '../../core/navigation.ts'
import { profileName, useProfiles } from '../../core/profiles.ts'
import { Avatar } from '../../ui/Avatar.tsx'
import styles from './setup.module.css'

/** The profile that a link acts on: the one on screen, until the user picks another. */
export const useChosenProfile = () => useState(() => useView.getState().accountId ?? 0)

interface Props {
  label: string
  /** A profile's id, or 0 for a new one. */
  value: number
  onChange: (accountId: number) => void
  /** Offers a new profile under this name. */
  newLabel?: string
  describe?: (name: string) => string
}

export function ProfileChoice({ label, value, onChange, newLabel, describe = (name) => name }: Props) {
  const profiles = useProfiles((state) => state.profiles) ?? []
  const group = useId()
  const hasChoice = profiles.length + (newLabel ? 1 : 0) > 1
  const Option = hasChoice ? 'label' : 'div'
  const radio = (id: number) =>
    hasChoice && <input type="radio" name={group} checked={id === value} onChange={() => onChange(id)} />

  if (profiles.length === 0) return null
  return (
    <fieldset className={styles.choice}>
      <legend className="muted">{label}</legend>
      {newLabel && (
        <label>
          <span className={styles.plus}>
            <Plus size={18} />
          </span>
          <span className={styles.names}>{newLabel}</span>
          {radio(0)}
        </label>
      )}
      {profiles.map((profile) => (
        <Option key={profile.id}>
          <Avatar name={profileName(profile)} color={profile.color} image={profile.profileImage} size={32} />
          <span className={styles.names}>
            <bdi className="ellipsis">{describe(profileName(profile))}</bdi>
            {profile.displayName && <bdi className="ellipsis muted">{profile.addr}</bdi>}
          </span>
          {radio(profile.id)}
        </Option>
      ))}
    </fieldset>
  )
}
