import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { loadCatalogue } from './catalogues.ts'
import { english } from './en/index.ts'
import { LANGUAGES, setLanguage, t } from './index.ts'
import { faultsIn, unusedKeys } from './test/faults.ts'

test.each(Object.keys(LANGUAGES))(
  'the catalogue "%s" has every key, plural form and placeholder',
  async (language) => {
    expect(faultsIn(await loadCatalogue(language), english, language)).toEqual([])
  },
)

test('every English text is used', () => {
  const files = globSync(join(import.meta.dirname, '../../../{main,renderer,shared}/src/**/*.{ts,tsx}'))
  const source = files.filter((file) => !file.includes('.test.')).map((file) => readFileSync(file, 'utf8'))
  expect(unusedKeys(english, source.join('\n'))).toEqual([])
})

test('the checks find each kind of fault', () => {
  const source = {
    a: { hi: 'Hi {{name}}', bye: 'Bye', cat_one: 'A cat', cat_other: '{{count, number}} cats' },
  }
  const russian = {
    a: {
      hi: 'Привет',
      old: 'Было',
      cat_one: 'Кот',
      cat_few: '{{count, number}} кота',
      cat_other: '{{count, number}} кота',
    },
  }
  expect(faultsIn(russian, source, 'ru').toSorted()).toEqual([
    'a.bye is missing: Bye',
    'a.cat_many is missing: {{count, number}} cats',
    'a.cat_one needs the placeholders [{{count, number}}]',
    'a.hi needs the placeholders [{{name}}]',
    'a.old is not needed',
  ])
  expect(unusedKeys(source, "t('a.cat'); t(`a.${kind}`); kind = 'hi'")).toEqual(['a.bye'])
})

test('plurals, digits and direction follow the language', async () => {
  onTestFinished(() => setLanguage({ language: 'en', locale: 'en' }))
  await setLanguage({ language: 'ru', locale: 'ru-RU' })
  expect([21, 3, 11].map((count) => t('desktop.newMessages', { count }))).toEqual([
    '21 новое сообщение',
    '3 новых сообщения',
    '11 новых сообщений',
  ])
  await setLanguage({ language: 'fa', locale: 'fa-IR' })
  expect(t('desktop.newMessages', { count: 12 })).toBe('۱۲ پیام تازه')
  expect(t('desktop.notifyProfile', { name: 'Bo!' })).toContain('\u2068Bo!\u2069')
})
