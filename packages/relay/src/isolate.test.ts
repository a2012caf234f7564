import { spawn, spawnSync } from 'node:child_process'
import { lookup } from 'node:dns/promises'
import { once } from 'node:events'
import { readFileSync, readlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { runIsolated } from './index.ts'

const CLI = join(import.meta.dirname, 'isolate-cli.ts')

test('the tests have a network with no route out, in which only the relays have names', async () => {
  const routes = readFileSync('/proc/net/route', 'utf8').trim().split('\n').slice(1)
  expect(routes.map((route) => route.split('\t').slice(0, 3))).toEqual([['lan0', '00004D0A', '00000000']])
  expect(await lookup('_relay2.test')).toMatchObject({ address: '127.0.1.2' })
  await expect(lookup('unknown.test')).rejects.toThrow('unknown.test')
})

test('inside, a command runs in the same network, with its arguments and exit code intact', async () => {
  const script = 'readlink /proc/self/ns/net; echo "$0"; exit 7'
  const { stdout, status } = spawnSync(process.execPath, [CLI, 'sh', '-c', script, '$a "b"'], {
    encoding: 'utf8',
  })
  expect([stdout, status]).toEqual([`${readlinkSync('/proc/self/ns/net')}\n$a "b"\n`, 7])
  expect(await runIsolated(['sh', '-c', 'kill -TERM $$'])).toBe(143)
})

test('a signal reaches the command', async () => {
  const script = `process.on('SIGTERM', () => process.exit(9)); console.log(); setInterval(() => {}, 1000)`
  const child = spawn(process.execPath, [CLI, process.execPath, '-e', script])
  await once(child.stdout, 'data')
  child.kill('SIGTERM')
  expect(await once(child, 'exit')).toEqual([9, null])
})
