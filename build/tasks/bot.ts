import { callerFolder } from '../lib/paths.js'
import { run, script } from '../lib/process.js'
import { node } from '../lib/tools.ts'

await script((args) => run(node('packages/bot/src/cli.ts', ...args), { cwd: callerFolder }))
