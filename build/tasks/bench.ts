import { script } from '../lib/process.js'
import { node } from '../lib/tools.ts'
import { runWithApp } from '../testing/runners.ts'

await script((args) => runWithApp(node('test-e2e/bench/run.ts', ...args)))
