import { expect, test } from 'vitest'
import { chooseDictionary } from './dictionaries.ts'

const INSTALLED = ['de_AT', 'de_DE_frami', 'en_AU', 'en_US', 'fa_IR']

test.each([
  ['en_AU', ['de'], 'en_AU'],
  ['system', ['de-AT'], 'de_AT'],
  ['system', ['de'], 'de_DE_frami'],
  ['system', ['en-GB'], 'en_US'],
  ['removed', ['ru', 'fa'], 'fa_IR'],
  ['system', ['ru'], undefined],
])('%s for %j', (setting, languages, expected) =>
  expect(chooseDictionary(setting, INSTALLED, languages)).toBe(expected),
)
