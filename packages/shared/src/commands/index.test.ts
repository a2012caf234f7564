import { expect, test } from 'vitest'
import { commandFor, COMMANDS } from './index.ts'

const press = (key, code, held) => ({
  key,
  code,
  ctrlKey: false,
  metaKey: false,
  altKey: false,
  shiftKey: false,
  ...held,
})

test.each([
  ['a Russian layout', press('л', 'KeyK', { ctrlKey: true }), 'switcher'],
  ['a Russian comma key', press('б', 'Comma', { ctrlKey: true }), 'settings'],
  ['a Persian digit', press('۰', 'Digit0', { ctrlKey: true }), 'zoomReset'],
  ['a German slash, which needs Shift', press('/', 'Digit7', { ctrlKey: true, shiftKey: true }), 'shortcuts'],
  ['the number pad', press('+', 'NumpadAdd', { ctrlKey: true }), 'zoomIn'],
  ['Shift with a letter', press('F', 'KeyF', { ctrlKey: true, shiftKey: true }), 'search'],
  ['AltGr', press('k', 'KeyK', { ctrlKey: true, altKey: true }), undefined],
  ['plain typing', press('k', 'KeyK'), undefined],
])('%s', (_name, event, command) => expect(commandFor(event, 'linux')).toBe(command))

test('macOS keeps Ctrl for moving the caret', () => {
  expect(commandFor(press('k', 'KeyK', { ctrlKey: true }), 'darwin')).toBeUndefined()
  expect(commandFor(press('k', 'KeyK', { metaKey: true }), 'darwin')).toBe('switcher')
})

test('no two commands share keys', () => {
  const keys = Object.values(COMMANDS).map((command) => command.keys)
  expect(keys).toEqual([...new Set(keys)])
})
