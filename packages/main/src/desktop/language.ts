import { Signal } from '@estuary/shared/core'
import { chooseLanguage, setLanguage } from '@estuary/shared/i18n'
import { app } from 'electron'
import type { Services } from '../app/services.ts'
import { log } from '../log/log.ts'
import { stockStrings } from './stock-strings.ts'
import { watchSetting } from './watch-setting.ts'

/** Keeps main and the core in the user's language. The signal fires when main's texts have changed. */
export function setUpLanguage({ core, ipc, settings }: Services): Signal {
  const changed = new Signal()
  const note = (error: unknown) => log.warn('Language not set', error)

  async function load(): Promise<void> {
    await setLanguage(chooseLanguage(settings.current.language, app.getPreferredSystemLanguages()))
    changed.emit()
  }

  async function change(): Promise<void> {
    await load()
    await core.rpc.setStockStrings(await stockStrings())
    ipc.emit('desktop.coreTranslated', null)
  }

  load().catch(note)
  watchSetting(settings, 'language', () => void change().catch(note))
  return changed
}
