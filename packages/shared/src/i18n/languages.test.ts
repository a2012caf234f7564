import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { chooseLanguage } from './languages.ts'

test.each([
  ['system', ['fr-FR', 'de-AT', 'en-US'], 'de', 'de-AT'],
  ['system', ['es-419'], 'es', 'es-419'],
  ['system', ['ru_RU.UTF-8@euro'], 'ru', 'ru-RU'],
  ['system', ['fa-Arab-IR'], 'fa', 'fa-IR'],
  ['system', ['C', 'POSIX', 'constructor'], 'en', 'en'],
  ['en', ['de-DE', 'en-GB'], 'en', 'en-GB'],
  ['fa', ['de-DE'], 'fa', 'fa'],
  ['one that a later version has', ['de'], 'de', 'de'],
])('%s on %j', (setting, system, language, locale) => {
  expect(chooseLanguage(setting, system)).toEqual({ language, locale })
})

test('whatever the system says, dates can be written', async () => {
  const name = fc.tuple(fc.constantFrom('', 'de', 'en-', 'fa_'), fc.string()).map((parts) => parts.join(''))
  await fc.assert(
    fc.property(fc.array(name), (system) => {
      expect(Intl.DateTimeFormat.supportedLocalesOf(chooseLanguage('system', system).locale)).toHaveLength(1)
    }),
  )
})
