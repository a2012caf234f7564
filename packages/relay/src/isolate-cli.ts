import { isolatedCommand, runIsolated } from './isolate.ts'

const command = process.argv.slice(2)
if (command.length === 0) {
  console.error('Usage: isolate-cli.ts COMMAND...\nRuns a command in a network without a route out.')
  process.exit(2)
}

// Where Node can, the command takes this process's place, so each signal reaches it exactly once.
const { execve } = process as { execve?: (file: string, args: string[], env: NodeJS.ProcessEnv) => never }
execve?.('/usr/bin/env', ['env', ...isolatedCommand(command)], process.env)
process.exitCode = await runIsolated(command)
