import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { getPriority, tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { Core, coreBinaryPath, CoreCallError, CoreGoneError } from './index.ts'

function scratch() {
  const dir = mkdtempSync(join(tmpdir(), 'estuary-core-'))
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }))
  return dir
}

function start(options = {}) {
  const core = new Core({ accountsDir: join(scratch(), 'accounts'), ...options })
  onTestFinished(() => core.stop())
  core.start()
  return core
}

function script(body) {
  const path = join(scratch(), 'core')
  writeFileSync(path, `#!/bin/sh\n${body}\n`, { mode: 0o755 })
  return path
}

test('a yielding core runs below normal priority', async () => {
  const core = start({ yielding: true })
  await core.rpc.getAllAccountIds()
  expect(getPriority(core.pid)).toBeGreaterThanOrEqual(10)
})

test('a megabyte of emoji and CJK text crosses the pipe unharmed', async () => {
  const { rpc } = start()
  const id = await rpc.addAccount()
  const text = '🌊河口👩‍👩‍👧é'.repeat(40_000)
  await rpc.setConfig(id, 'ui.text', text)
  expect((await rpc.getConfig(id, 'ui.text')) === text).toBe(true)
})

test('half a surrogate pair does not leave a call unanswered', async () => {
  const { rpc } = start()
  const id = await rpc.addAccount()
  await rpc.setConfig(id, 'ui.text', '🌊a\uD83C')
  expect(await rpc.getConfig(id, 'ui.text')).toBe('🌊a\uFFFD')
})

test('an error of the core rejects only its call', async () => {
  const { rpc } = start()
  await expect(rpc.getMessage(7, 7)).rejects.toThrow(CoreCallError)
  expect(await rpc.getAllAccountIds()).toEqual([])
})

test('a killed core rejects pending calls, is prepared again, and keeps its events coming', async () => {
  let prepared = 0
  const core = start({ prepare: async () => prepared++ })
  const id = await core.rpc.addAccount()
  const pending = core.rpc.sleep(100)
  process.kill(core.pid, 'SIGKILL')
  await expect(pending).rejects.toThrow(CoreGoneError)

  const kinds = []
  core.events.on((events) => kinds.push(...events.map(({ event }) => event.kind)))
  await core.rpc.removeAccount(id)
  expect(prepared).toBe(2)
  await expect.poll(() => kinds).toContain('AccountsChanged')
})

test('a core that hangs is replaced', async () => {
  const core = start({ timing: { pingMs: 200 } })
  await core.rpc.addAccount()
  process.kill(core.pid, 'SIGSTOP')
  await expect(core.rpc.sleep(0.5)).rejects.toThrow('stopped answering')
  expect(await core.rpc.getAllAccountIds()).toEqual([1])
})

test('a garbage line is skipped', async () => {
  const warnings = []
  const binary = script(`echo 'not json'; echo 42; exec '${coreBinaryPath()}'`)
  const { rpc } = start({ binary, warn: (text) => warnings.push(text) })
  expect(await rpc.addAccount()).toBe(1)
  expect(warnings).toHaveLength(2)
})

test('a damaged reply restarts the core rather than leaving its caller waiting', async () => {
  const core = start({ binary: script(`echo '{"jsonrpc":"2.0","resu'; exec '${coreBinaryPath()}'`) })
  expect(await core.statusChanged.next()).toEqual({ kind: 'restarting', cause: 'it sent a damaged reply' })
})

test('a core that keeps dying ends as failed, with what it said', async () => {
  const core = start({ binary: script('echo broken >&2; exit 3'), timing: { backoffMs: [1, 1] } })
  await expect(core.rpc.getAllAccountIds()).rejects.toThrow(CoreGoneError)
  expect(core.status).toEqual({ kind: 'failed', cause: 'exit code 3', stderr: 'broken' })
})

test('stopping leaves no process behind', async () => {
  const core = start()
  await core.rpc.addAccount()
  const { pid } = core
  await core.stop()
  expect(() => process.kill(pid, 0)).toThrow('ESRCH')
})
