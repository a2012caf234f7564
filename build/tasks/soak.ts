import { script } from '../lib/process.js'
import { runPlaywright } from '../testing/runners.ts'

await script((args) =>
  runPlaywright(['test-e2e/faults.spec.ts', ...args], {
    ESTUARY_FAULTS: process.env['ESTUARY_FAULTS'] ?? '500',
  }),
)
