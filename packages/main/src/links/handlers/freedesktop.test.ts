import { expect, test } from 'vitest'
import { desktopEntry, withDefault } from './freedesktop.ts'

const MAILTO = 'x-scheme-handler/mailto'

test('makes a list where there is none', () => {
  expect(withDefault('', MAILTO, 'e.desktop', true)).toBe(`[Default Applications]\n${MAILTO}=e.desktop\n`)
})

test('gives a type back to its former program, and touches nothing else', () => {
  const list = `[Added Associations]\n${MAILTO}=a.desktop;\n\n[Default Applications]\n# mine\n${MAILTO}=b.desktop\n[Other]\nx=y\n`
  const taken = withDefault(list, MAILTO, 'e.desktop', true)
  expect(taken).toBe(list.replace('=b.desktop', '=e.desktop;b.desktop'))
  expect(withDefault(taken, MAILTO, 'e.desktop', true)).toBe(taken)
  expect(withDefault(taken, MAILTO, 'e.desktop', false)).toBe(list)
})

test('no folder name can add an argument, a field code or a line', () => {
  const entry = desktopEntry('/opt/e', ['--data-dir=/a b/"$x"%u\nExec=evil', '--'], ['dclogin'])
  expect(entry.split('\n').filter((line) => line.startsWith('Exec='))).toEqual([
    String.raw`Exec=/opt/e "--data-dir=/a b/\\"\\$x\\"%%u\nExec=evil" -- %u`,
  ])
})
