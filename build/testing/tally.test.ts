import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { root } from '../lib/paths.js'
import { tool } from '../lib/tools.ts'
import { formatTally, playwrightTally, sum, vitestTally, withExitStatus } from './tally.ts'

const SAMPLE = `
  test('passes', () => {})
  test('passes too', () => {})
  test('fails', () => { throw new Error('on purpose') })
  test.skip('is skipped', () => {})`

/** The report that a real runner writes for the sample. */
function reportOf([node, ...args], runner, modules) {
  const folder = mkdtempSync(join(tmpdir(), 'estuary-tally-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  symlinkSync(join(root, modules), join(folder, 'node_modules'))
  writeFileSync(join(folder, 'sample.test.mjs'), `import { test } from '${runner}'${SAMPLE}`)
  spawnSync(node, args, { cwd: folder, env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: 'report.json' } })
  return readFileSync(join(folder, 'report.json'), 'utf8')
}

test('counts the reports of both runners', () => {
  const unit = reportOf(
    tool('vitest', 'run', '--reporter=json', '--outputFile=report.json'),
    'vitest',
    'node_modules',
  )
  const e2e = reportOf(
    tool('playwright', 'test', '--reporter=json'),
    '@playwright/test',
    'test-e2e/node_modules',
  )
  expect(formatTally(sum([vitestTally(unit), playwrightTally(e2e)]))).toBe('4 passed, 2 failed, 2 skipped')
})

test('a runner that fails never counts as "0 failed"', () => {
  const green = { passed: 3, failed: 0, skipped: 0 }
  expect(formatTally(withExitStatus(green, 0))).toBe('3 passed, 0 failed')
  expect(formatTally(withExitStatus(green, 1))).toBe('3 passed, 1 failed')
  expect(formatTally(withExitStatus(undefined, 0))).toBe('0 passed, 1 failed')
})
