import { t } from '@estuary/shared/i18n'
import { changeSettings, useSetting } from '../../core/host.ts'
import { Section, Select } from '../../ui/fields.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { DisplaySettings } from '../desktop/index.ts'

const THEMES = ['system', 'light', 'dark'] as const

export function AppearancePage() {
  const theme = useSetting('theme')
  return (
    <Section title={t('settings.appearance')}>
      <Select
        label={t('settings.theme')}
        value={theme}
        options={THEMES.map((value) => ({ value, label: t(`settings.${value}`) }))}
        onChange={(value) => attempt(() => changeSettings({ theme: value }))}
      />
      <DisplaySettings />
    </Section>
  )
}
