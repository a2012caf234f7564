import { script } from '../lib/process.js'
import { runPlaywright } from '../testing/runners.ts'

await script(runPlaywright)
