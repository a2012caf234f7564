import { expect, onTestFinished, test, vi } from 'vitest'
import { parseArguments } from './arguments.ts'

const parse = (line, unpackaged = false) => parseArguments(line.split(' '), { unpackaged })

test('flags and a link are read in any order', () => {
  const expected = { kind: 'run', dataDir: 'd', minimized: true, inputs: ['dclogin:x'] }
  expect(parse('--data-dir d --minimized dclogin:x')).toEqual(expected)
  expect(parse('dclogin:x --no-sandbox --minimized --data-dir=d')).toEqual(expected)
  expect(parse('-r loader.js --inspect=0 . --minimized --data-dir d dclogin:x', true)).toEqual(expected)
})

test('nothing after -- is a switch', () => {
  expect(parse('-- mailto:a --data-dir=evil')).toMatchObject({ dataDir: undefined, inputs: ['mailto:a'] })
})

test('on Windows nothing after a link is a switch', () => {
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32')
  onTestFinished(() => platform.mockRestore())
  expect(parse('mailto:a --data-dir=evil')).toMatchObject({ dataDir: undefined, inputs: ['mailto:a'] })
  expect(parse('C:\\a.xdc --minimized')).toMatchObject({ minimized: true })
})

test('a missing folder is an error', () => {
  expect(parse('--data-dir --minimized')).toEqual({ kind: 'error', message: '--data-dir needs a folder.' })
})
