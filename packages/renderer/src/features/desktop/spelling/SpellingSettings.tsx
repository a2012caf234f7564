import { locale, t } from '@estuary/shared/i18n'
import { invoke } from '../../../core/bridge.ts'
import { changeSettings, useHost, useSetting } from '../../../core/host.ts'
import { useQuery } from '../../../core/query.ts'
import { Button } from '../../../ui/Button.tsx'
import { ErrorNote, Note } from '../../../ui/feedback.tsx'
import { Select } from '../../../ui/fields.tsx'
import { attempt } from '../../../ui/toasts.tsx'
import { SettingSwitch } from '../SettingSwitch.tsx'
import { tagOf } from './dictionaries.ts'

export function SpellingSettings() {
  const isOn = useSetting('spellCheck')
  const usesHunspell = useHost((host) => host.platform === 'linux')
  return (
    <>
      <SettingSwitch name="spellCheck" label={t('desktop.spellCheck')} hint={t('desktop.spellCheckHint')} />
      {isOn && usesHunspell && <Dictionaries />}
    </>
  )
}

function labelOf(name: string): string {
  const language = new Intl.DisplayNames(locale(), { type: 'language', languageDisplay: 'standard' }).of(
    tagOf(name),
  )
  return language && name.replace('_', '-') === tagOf(name) ? language : name
}

function Dictionaries() {
  const dictionary = useSetting('dictionary')
  const learned = useSetting('learnedWords').length
  const { value: installed, error } = useQuery([], () => invoke('spelling.dictionaries'))
  if (!installed) return <ErrorNote error={error} />
  if (installed.length === 0) return <Note>{t('desktop.noDictionary')}</Note>
  return (
    <>
      <Select
        label={t('desktop.dictionary')}
        value={installed.includes(dictionary) ? dictionary : 'system'}
        options={[
          { value: 'system', label: t('settings.system') },
          ...installed.map((value) => ({ value, label: labelOf(value) })),
        ]}
        onChange={(value) => attempt(() => changeSettings({ dictionary: value }))}
      />
      {learned > 0 && (
        <div className="row">
          <Button onClick={() => attempt(() => changeSettings({ learnedWords: [] }))}>
            {t('desktop.forgetWords', { count: learned })}
          </Button>
        </div>
      )}
    </>
  )
}
