// `npm test` runs the checks and every test. `npm test -- WORD...` runs only the test files whose path
// holds one of the words.
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../lib/paths.js'
import { script } from '../lib/process.js'
import { runChecks } from '../lint/checks.ts'
import { canIsolate, runPlaywright, runVitest } from '../testing/runners.ts'
import {
  formatTally,
  playwrightTally,
  sum,
  vitestTally,
  withExitStatus,
  type Tally,
} from '../testing/tally.ts'

const reports = join(root, 'node_modules', '.cache', 'test-reports')

function readReport(file: string, count: (json: string) => Tally): Tally | undefined {
  return existsSync(file) ? count(readFileSync(file, 'utf8')) : undefined
}

async function unitTests(filters: string[]): Promise<Tally> {
  const report = join(reports, 'unit.json')
  const flags = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`]
  const status = await runVitest([...flags, ...(filters.length > 0 ? ['--passWithNoTests', ...filters] : [])])
  return withExitStatus(readReport(report, vitestTally), status)
}

async function endToEndTests(filters: string[]): Promise<Tally> {
  const report = join(reports, 'e2e.json')
  const args = ['--reporter=list,json', ...(filters.length > 0 ? ['--pass-with-no-tests', ...filters] : [])]
  const status = await runPlaywright(args, { PLAYWRIGHT_JSON_OUTPUT_FILE: report })
  return withExitStatus(readReport(report, playwrightTally), status)
}

await script(async (filters) => {
  rmSync(reports, { recursive: true, force: true })
  mkdirSync(reports, { recursive: true })

  const failedChecks = filters.length > 0 ? [] : await runChecks()
  const tallies = [{ passed: 0, failed: failedChecks.length, skipped: 0 }, await unitTests(filters)]
  if (canIsolate) tallies.push(await endToEndTests(filters))
  else console.error('The end-to-end tests run only on Linux.')

  const total = sum(tallies)
  if (failedChecks.length > 0) console.log(`Failed checks: ${failedChecks.join(', ')}`)
  if (total.passed + total.failed === 0) console.log('No test ran.')
  console.log(formatTally(total))
  return total.failed === 0 && total.passed > 0 ? 0 : 1
})
