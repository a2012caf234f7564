import { script } from '../lib/process.js'
import { runVitest } from '../testing/runners.ts'

await script(runVitest)
