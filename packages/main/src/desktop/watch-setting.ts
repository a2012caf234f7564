import type { Settings } from '@estuary/shared/settings'
import type { SettingsStore } from '../storage/settings.ts'

/** Calls back when this one setting has changed. */
export function watchSetting<Key extends keyof Settings>(
  settings: SettingsStore,
  key: Key,
  onChange: (value: Settings[Key]) => void,
): void {
  let last = settings.current[key]
  settings.changed.on((current) => {
    if (current[key] !== last) onChange((last = current[key]))
  })
}
