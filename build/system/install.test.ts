import { expect, test } from 'vitest'
import { missingPackages } from './install.ts'

test('a package is missing unless one of its names is fully installed', () => {
  const listing = [
    'installed libasound2t64',
    'config-files xvfb',
    'installed libnss3-tools',
    'installed dbus',
  ].join('\n')
  const wanted = ['libasound2t64 | libasound2', 'xvfb', 'libnss3', 'dbus', 'dunst']
  expect(missingPackages(wanted, listing)).toEqual(['xvfb', 'libnss3', 'dunst'])
})
