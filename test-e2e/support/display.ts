import { spawn } from 'node:child_process'
import { once } from 'node:events'

/** A screen and a clipboard for one worker, so that tests which run side by side do not share them. */
export async function ownDisplay() {
  // Inside the tests' network namespace Xvfb cannot see which numbers are taken, so it gets one far above them.
  const name = `:${10_000 + (process.pid % 50_000)}`
  const server = spawn('Xvfb', [
    name,
    '-displayfd',
    '1',
    '-screen',
    '0',
    '1600x1200x24',
    '-nolisten',
    'tcp',
    '-noreset',
  ])
  await once(server.stdout, 'data')
  return { name, close: () => (server.kill(), once(server, 'exit')) }
}
