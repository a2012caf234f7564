import type { Boot } from '@estuary/shared/ipc'
import type { Settings } from '@estuary/shared/settings'
import { create } from 'zustand'
import { invoke } from './bridge.ts'

type Host = Omit<Boot, 'problems' | 'settings'> & { settings: Settings | undefined }

/** What main tells of itself, the computer and the core's process. */
export const useHost = create<Host>(() => ({
  settings: undefined,
  platform: '',
  systemLanguages: [],
  coreStatus: { kind: 'starting' },
  offline: false,
}))

function loaded({ settings }: Host): Settings {
  if (!settings) throw new Error('Settings were read before the window connected to main')
  return settings
}

export const getSettings = (): Settings => loaded(useHost.getState())

export function useSetting<Key extends keyof Settings>(key: Key): Settings[Key] {
  return useHost((host) => loaded(host)[key])
}

export function changeSettings(change: Partial<Settings>): Promise<void> {
  useHost.setState({ settings: { ...getSettings(), ...change } })
  return invoke('app.changeSettings', change)
}

export function restartCore(offline: boolean): Promise<void> {
  useHost.setState({ offline })
  return invoke('core.restart', { offline })
}
