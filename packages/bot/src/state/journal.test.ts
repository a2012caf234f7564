import { spawnSync } from 'node:child_process'
import { appendFileSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratch } from '../test/fixtures.ts'
import { Journal } from './journal.ts'

const rowsOf = (path) => [...new Journal(path).table('t').rows]

test('wherever a crash cuts the file, a commit is there whole or not at all', () => {
  const path = join(scratch(), 'state')
  const journal = new Journal(path)
  const table = journal.table('t')
  journal.commit([table.put('a', 1)])
  const before = statSync(path).size
  journal.commit([table.remove('a'), table.put('b', '河\n口')])
  const whole = readFileSync(path)
  for (let size = before; size < whole.length; size++) {
    writeFileSync(path, whole)
    truncateSync(path, size)
    expect(rowsOf(path)).toEqual([['a', 1]])
  }
  writeFileSync(path, whole)
  expect(rowsOf(path)).toEqual([['b', '河\n口']])
})

test('a commit that the disk refuses changes nothing, and the next one works', () => {
  const path = join(scratch(), 'state')
  const script = `
    const journal = new (await import(${JSON.stringify(join(import.meta.dirname, 'journal.ts'))})).Journal(process.argv[1])
    const table = journal.table('t')
    try { journal.commit([table.put('big', 'x'.repeat(9000))]) } catch (error) { console.log(error.code, table.rows.size) }
    journal.commit([table.put('small', 1)])`
  const { stdout } = spawnSync('prlimit', ['--fsize=4096', process.execPath, '-e', script, path], {
    encoding: 'utf8',
  })
  expect(stdout).toMatch(/EFBIG.*0/)
  expect(rowsOf(path)).toEqual([['small', 1]])
})

test('the file does not grow for ever, and keeps the order of rows', () => {
  const path = join(scratch(), 'state')
  const journal = new Journal(path)
  const table = journal.table('t')
  journal.commit([table.put('9', 0), table.put('1', 0)])
  for (let round = 0; round < 40; round++) journal.commit([table.put('9', 'x'.repeat(100_000))])
  expect(statSync(path).size).toBeLessThan(1_500_000)
  expect(rowsOf(path).map(([key]) => key)).toEqual(['9', '1'])
})

test('a damaged or newer file is named and left alone', () => {
  const path = join(scratch(), 'state')
  rowsOf(path)
  appendFileSync(path, 'garbage\n')
  expect(() => rowsOf(path)).toThrow(`Line 2 of ${path} is damaged`)
  writeFileSync(path, '{"version":2}\n')
  expect(() => rowsOf(path)).toThrow('newer version')
  expect(readFileSync(path, 'utf8')).toBe('{"version":2}\n')
})
