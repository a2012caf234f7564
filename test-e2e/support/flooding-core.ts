// Stands between the app and the real core. When the file in FLOOD_FLAG appears, it holds back the app's
// next request for events, lets the core's queue overflow, and only then passes that request on.
import { spawn } from 'node:child_process'
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { createInterface } from 'node:readline'
import { coreBinaryPath } from '@estuary/core-host'

const FLOOD = 10_500
const flag = process.env['FLOOD_FLAG'] ?? ''
delete process.env['DELTA_CHAT_RPC_SERVER']
const core = spawn(coreBinaryPath(), { stdio: ['pipe', 'pipe', 'inherit'] })
const answers = new Map<string, (value: unknown) => void>()

function call(method: string, params: unknown[]) {
  const id = `flood-${answers.size}`
  core.stdin.write(`${JSON.stringify({ jsonrpc: '2.0', id, method, params })}\n`)
  return new Promise((resolve) => answers.set(id, resolve))
}

createInterface(core.stdout).on('line', (line) => (answers.get(JSON.parse(line).id) ?? console.log)(line))

async function pass(line: string) {
  if (line.includes('get_next_event_batch') && existsSync(flag)) {
    // The change whose events are to be lost.
    const { method, params } = JSON.parse(readFileSync(flag, 'utf8'))
    rmSync(flag)
    await call(method, params)
    // With nothing to stop, each of these only logs a line.
    await Promise.all(Array.from({ length: FLOOD }, () => call('stop_ongoing_process', [params[0]])))
  }
  core.stdin.write(`${line}\n`)
}

createInterface(process.stdin)
  .on('line', (line) => void pass(line))
  .on('close', () => core.stdin.end())
