// `node build/run.js TASK [arguments]` is behind every npm script. It needs only Node 20 and npm, which
// is why it and what it imports are plain JavaScript. The tasks are TypeScript, in build/tasks/.
import { delimiter, dirname, join } from 'node:path'
import { installDependencies, pinnedNode } from './lib/dependencies.js'
import { root } from './lib/paths.js'
import { run, script, stopWithParent } from './lib/process.js'

// npm passes a signal only to the shell that it runs a script in, and that shell dies alone.
if (process.env['npm_lifecycle_script']?.includes('build/run.js')) stopWithParent()

await script(async ([task, ...args]) => {
  // `prepare` builds the npm package. pnpm also runs it after each install, where it is not wanted.
  if (task === 'prepare' && process.env['npm_config_user_agent']?.startsWith('pnpm')) return 0
  await installDependencies()
  process.env['PATH'] = [dirname(pinnedNode), process.env['PATH']].join(delimiter)
  return run([pinnedNode, join(root, 'build', 'tasks', `${task}.ts`), ...args])
})
