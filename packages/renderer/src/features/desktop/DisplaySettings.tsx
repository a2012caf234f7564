import { LANGUAGES, locale, t } from '@estuary/shared/i18n'
import { Keyboard } from 'lucide-react'
import { changeSettings, useSetting } from '../../core/host.ts'
import { Button } from '../../ui/Button.tsx'
import { Select } from '../../ui/fields.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { useLanguage } from './language.ts'
import { SpellingSettings } from './spelling/SpellingSettings.tsx'
import { ZOOM_STEPS } from './zoom.ts'

/** A new language renders the whole app anew, and the picker must not lose the focus over that. */
let pickedIn: string | undefined

function keepFocus(field: HTMLElement | null): void {
  if (!field || pickedIn === undefined || pickedIn === useLanguage.getState()) return
  pickedIn = undefined
  // After the dialog has opened again.
  queueMicrotask(() => field.querySelector('select')?.focus())
}

function pickLanguage(language: string): Promise<void> {
  pickedIn = useLanguage.getState()
  return changeSettings({ language })
}

export function DisplaySettings({ showShortcuts }: { showShortcuts: () => Promise<void> }) {
  const language = useSetting('language')
  const zoom = useSetting('zoom')
  return (
    <>
      <div ref={keepFocus}>
        <Select
          label={t('desktop.language')}
          hint={t('desktop.languageHint')}
          value={language}
          options={[
            { value: 'system', label: t('settings.system') },
            ...Object.entries(LANGUAGES).map(([value, label]) => ({ value, label })),
          ]}
          onChange={(value) => attempt(() => pickLanguage(value))}
        />
      </div>
      <Select
        label={t('desktop.zoom')}
        value={zoom}
        options={[...new Set([...ZOOM_STEPS, zoom])].map((value) => ({
          value,
          label: value.toLocaleString(locale(), { style: 'percent' }),
        }))}
        onChange={(value) => attempt(() => changeSettings({ zoom: value }))}
      />
      <SpellingSettings />
      <div className="row">
        <Button icon={Keyboard} onClick={() => attempt(showShortcuts)}>
          {t('shortcuts.title')}
        </Button>
      </div>
    </>
  )
}
