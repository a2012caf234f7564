import * as fc from 'fast-check'

// A fixed seed keeps runs repeatable. Set ESTUARY_SEED to explore other cases.
fc.configureGlobal({ seed: Number(process.env['ESTUARY_SEED'] ?? 1), numRuns: 200 })
