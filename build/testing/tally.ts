export interface Tally {
  passed: number
  failed: number
  skipped: number
}

export function vitestTally(json: string): Tally {
  const report = JSON.parse(json) as Record<`num${'Passed' | 'Failed' | 'Pending' | 'Todo'}Tests`, number>
  return {
    passed: report.numPassedTests,
    failed: report.numFailedTests,
    skipped: report.numPendingTests + report.numTodoTests,
  }
}

export function playwrightTally(json: string): Tally {
  const { stats } = JSON.parse(json) as {
    stats: Record<'expected' | 'unexpected' | 'flaky' | 'skipped', number>
  }
  return { passed: stats.expected, failed: stats.unexpected + stats.flaky, skipped: stats.skipped }
}

/** A runner can fail with no failed test, as when a file does not load. That must not read "0 failed". */
export function withExitStatus(tally: Tally | undefined, status: number): Tally {
  if (!tally) return { passed: 0, failed: 1, skipped: 0 }
  return status === 0 ? tally : { ...tally, failed: Math.max(tally.failed, 1) }
}

export function sum(tallies: Tally[]): Tally {
  const total = (key: keyof Tally) => tallies.reduce((count, tally) => count + tally[key], 0)
  return { passed: total('passed'), failed: total('failed'), skipped: total('skipped') }
}

export function formatTally({ passed, failed, skipped }: Tally): string {
  return `${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`
}
