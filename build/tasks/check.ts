import { script } from '../lib/process.js'
import { runChecks } from '../lint/checks.ts'

await script(async (args) => {
  const steps = args.filter((arg) => arg !== '--fix')
  const failed = await runChecks(steps, args.includes('--fix'))
  return failed.length > 0 ? 1 : 0
})
