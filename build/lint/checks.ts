import { basename, join, relative } from 'node:path'
import { sourceFiles } from '../lib/files.ts'
import { root } from '../lib/paths.js'
import { run, type Command } from '../lib/process.js'
import { tool } from '../lib/tools.ts'

function tsconfigs(): string[] {
  return ['packages', 'build', 'test-e2e']
    .flatMap((folder) => sourceFiles(join(root, folder)))
    .filter((file) => /^tsconfig.*\.json$/.test(basename(file)))
    .map((file) => relative(root, file))
}

const STEPS = {
  format: (fix) => [tool('prettier', fix ? '--write' : '--check', '--cache', '--log-level=warn', '.')],
  lint: (fix) => [tool('oxlint', ...(fix ? ['--fix'] : []))],
  types: () => tsconfigs().map((config) => tool('tsc', '--project', config)),
  'dead-code': () => [tool('knip', '--no-progress')],
} satisfies Record<string, (fix: boolean) => Command[]>

function isStep(name: string): name is keyof typeof STEPS {
  return Object.hasOwn(STEPS, name)
}

/** Runs the named steps, or all of them, to the end. Gives the names of those that failed. */
export async function runChecks(names: string[] = [], fix = false): Promise<string[]> {
  const all = Object.keys(STEPS)
  const unknown = names.find((name) => !isStep(name))
  if (unknown) throw new Error(`There is no check "${unknown}". The checks are: ${all.join(', ')}.`)

  const failed = []
  for (const step of (names.length > 0 ? names : all).filter(isStep)) {
    const started = performance.now()
    let passed = true
    for (const command of STEPS[step](fix)) {
      if ((await run(command)) === 0) continue
      passed = false
      console.log(
        `Failed: ${command
          .slice(1)
          .join(' ')
          .replace(/^.*node_modules./, '')}`,
      )
    }
    console.log(`${passed ? '✓' : '✗'} ${step} (${((performance.now() - started) / 1000).toFixed(1)} s)`)
    if (!passed) failed.push(step)
  }
  return failed
}
