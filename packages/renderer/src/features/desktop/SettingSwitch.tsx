import type { Settings } from '@estuary/shared/settings'
import { changeSettings, useSetting } from '../../core/host.ts'
import { Switch } from '../../ui/fields.tsx'
import { attempt } from '../../ui/toasts.tsx'

type Flag = { [Key in keyof Settings]: Settings[Key] extends boolean ? Key : never }[keyof Settings]

export function SettingSwitch({ name, ...field }: { name: Flag; label: string; hint?: string }) {
  return (
    <Switch
      {...field}
      value={useSetting(name)}
      onChange={(on) => attempt(() => changeSettings({ [name]: on }))}
    />
  )
}
