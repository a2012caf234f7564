import { chooseLanguage, isRightToLeft, setLanguage } from '@estuary/shared/i18n'
import { create } from 'zustand'
import { getSettings, useHost } from '../../core/host.ts'

/** The language on screen, which follows the setting once its catalogue is loaded. */
export const useLanguage = create<string>(() => 'en')

export async function applyLanguage(): Promise<void> {
  const choice = chooseLanguage(getSettings().language, useHost.getState().systemLanguages)
  await setLanguage(choice)
  document.documentElement.lang = choice.locale
  document.documentElement.dir = isRightToLeft(choice.language) ? 'rtl' : 'ltr'
  useLanguage.setState(choice.language, true)
}
