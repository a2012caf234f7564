import { execFile, spawn } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { attach, DEBUG_SWITCH, ownDesktop, record, whileRunning } from './package/processes.ts'
import { BASE_SWITCHES, ROOT } from './support/app.ts'
import { expect, test } from './support/index.ts'

const run = promisify(execFile)

/** The Node that ran `npm test`, rather than the pinned one: a global install has only the machine's. */
const NODE = process.env.npm_node_execpath ?? process.execPath

test('the npm tarball gives working commands', async ({ relay, scratch, seed }) => {
  const folder = scratch()
  await run('npm', ['pack', '--pack-destination', folder], { cwd: ROOT })

  // What `npm install -g` would lay out, which needs the registry.
  const installed = join(folder, 'node_modules', 'estuary')
  const [tarball] = readdirSync(folder)
  mkdirSync(installed, { recursive: true })
  await run('tar', ['--extract', '--strip-components=1', '--file', join(folder, tarball)], { cwd: installed })
  const { bin, dependencies } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'))
  for (const [name, version] of Object.entries(dependencies)) {
    expect(version, `the version of ${name}`).toMatch(/^\d/)
    const link = join(installed, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(join(ROOT, 'node_modules', name), link)
  }
  const command = (name) => join(installed, bin[name])
  const start = (name, args) =>
    spawn(NODE, [command(name), ...args], { cwd: folder, env: ownDesktop(folder) })
  for (const name of ['estuary', 'estuary-bot']) {
    expect(readFileSync(command(name), 'utf8').split('\n', 1)).toEqual(['#!/usr/bin/env node'])
  }

  await test.step('estuary opens a profile', async () => {
    const args = [...BASE_SWITCHES, DEBUG_SWITCH, '--data-dir', await seed('Ana')]
    await whileRunning(start('estuary', args), async (app) => {
      const page = await attach(app)
      await expect(page.getByRole('listbox', { name: 'Chats' })).toBeVisible()
    })
  })

  await test.step('estuary-bot signs up', async () => {
    writeFileSync(join(folder, 'bot.yaml'), `qr: ${relay.loginLink()}\n`)
    await whileRunning(start('estuary-bot', ['bot.yaml']), async (bot) => {
      await expect.poll(record(bot.stdout)).toContain('Ready.')
    })
  })
})
