import { execFile } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import manifest from '../package.json' with { type: 'json' }
import { attach, DEBUG_SWITCH } from './package/processes.ts'
import { startMachine } from './package/machine.ts'
import { BASE_SWITCHES, ROOT } from './support/app.ts'
import { test as base, expect } from './support/index.ts'

const run = promisify(execFile)
const isFallback = process.env.ESTUARY_ELECTRON === 'fallback'
const NAME = `estuary-${manifest.version}-linux-${process.arch}${isFallback ? '-fallback-runtime' : ''}`

const test = base.extend({
  dist: [
    async ({}, use) => {
      const dist = mkdtempSync(join(tmpdir(), 'estuary-dist-'))
      try {
        await run('npm', ['run', 'package', '--', '--fast', '--out', dist], { cwd: ROOT })
        await use(dist)
      } finally {
        rmSync(dist, { recursive: true })
      }
    },
    { scope: 'worker', timeout: 300_000 },
  ],

  async machine({}, use) {
    const machine = await startMachine(ROOT)
    await use(machine)
    await machine.stop()
  },
})

// One worker for the whole file, so that the packages are built once.
test.describe.configure({ mode: 'default' })

test('the tarball runs where it is unpacked, hardened and with its licences', async ({ dist, scratch }) => {
  const folder = scratch()
  await run('tar', ['--extract', '--file', join(dist, `${NAME}.tar.gz`)], { cwd: folder })
  const app = join(folder, NAME)

  const preload = join(folder, 'missing.cjs')
  const env = {
    ...process.env,
    HOME: folder,
    ELECTRON_RUN_AS_NODE: '1',
    NODE_OPTIONS: `--require=${preload}`,
  }
  const { stdout, stderr } = await run(join(app, 'estuary'), [...BASE_SWITCHES, '--inspect=0', '--version'], {
    env,
  })
  expect(stdout).toBe(`Estuary ${manifest.version}\n`)
  expect(stderr).not.toContain('Debugger listening')

  expect(readdirSync(join(app, 'resources'))).not.toContain('default_app.asar')
  expect(readdirSync(app)).toEqual(expect.arrayContaining(['LICENSE.electron.txt', 'LICENSES.chromium.html']))
  const licenses = readFileSync(join(app, 'resources/licenses/THIRD-PARTY-LICENSES.txt'), 'utf8')
  expect(licenses).toMatch(/^@deltachat\/stdio-rpc-server \S+ \(MPL-2.0\)\nSource: \S+chatmail\/core/m)
  expect(licenses).toMatch(/^react-dom \S+ \(MIT\)/m)
  expect(licenses).toContain('SIL OPEN FONT LICENSE')
})

test.describe('only as root, which dpkg needs', () => {
  test.skip(process.getuid() !== 0, 'Installing a .deb needs root.')

  test('the .deb takes an ordinary user from a link to a chat, and leaves their data', async ({
    dist,
    machine,
    relay,
    newPeer,
  }) => {
    const { asRoot, asUser, startAsUser, home } = machine
    const bo = await newPeer('Bo')

    await test.step('install', async () => {
      await asRoot('dpkg', '--install', join(dist, `${NAME}.deb`))
      expect(await asRoot('ls', '-A', ROOT)).toBe('')
      expect(await asUser('desktop-file-validate', '/usr/share/applications/estuary.desktop')).toBe('')
      expect(await asUser('estuary', '--version')).toBe(`Estuary ${manifest.version}`)
      const handlers = (await asUser('cat', '/usr/share/applications/mimeinfo.cache')).split('\n')
      const types = handlers
        .filter((line) => line.includes('estuary.desktop'))
        .map((line) => line.split('=')[0])
      expect(types).toEqual([
        'application/webxdc+zip',
        ...['dcaccount', 'dclogin', 'mailto', 'openpgp4fpr'].map((scheme) => `x-scheme-handler/${scheme}`),
      ])
      expect(await asUser('cat', '/usr/share/mime/globs')).toContain('application/webxdc+zip:*.xdc')
    })

    // The one change to the installed app: its command gets the switch that lets the test see the window.
    await asRoot('dpkg-divert', '--local', '--rename', '/usr/bin/estuary')
    const wrapper = `#!/bin/sh\nexec /usr/bin/estuary.distrib ${DEBUG_SWITCH} "$@"\n`
    await asRoot('sh', '-c', 'printf %s "$0" > /usr/bin/estuary && chmod 755 /usr/bin/estuary', wrapper)

    const page = await attach(startAsUser('xdg-open', relay.loginLink('ana')))
    const dialog = page.getByRole('dialog')

    await test.step('a login link starts the app and signs up', async () => {
      await expect(dialog).toContainText(`ana@${relay.domain}`)
      await dialog.getByLabel('Your name').fill('Ana')
      await page.keyboard.press('Enter')
      await expect(page.getByRole('listbox', { name: 'Chats' })).toBeVisible()
    })

    await test.step("the page runs in Chromium's sandbox", async () => {
      const renderer = await asRoot('pgrep', '--newest', '--full', '--', '--type=renderer')
      const status = await asRoot('cat', `/proc/${renderer}/status`)
      expect(status).toMatch(new RegExp(`^Uid:\\s+${await asUser('id', '-u')}\\s`, 'm'))
      expect(status, 'a filter on system calls').toMatch(/^Seccomp:\s+2$/m)
      expect(status, 'a process namespace of its own').toMatch(/^NSpid:\s+\d+\s+\d+/m)
    })

    await test.step('an invite reaches the running app, and the other side sees the join', async () => {
      const invite = new URL(await bo.invite()).hash.slice(1).replace('&', '#')
      // Outside a desktop that it knows, xdg-open 1.1 takes a scheme with a digit in it for a file name.
      await asUser('env', 'XDG_CURRENT_DESKTOP=GNOME', 'xdg-open', `openpgp4fpr:${invite}`)
      await dialog.getByRole('button', { name: /^Join/ }).click()
      const { chatId } = await bo.waitForEvent(
        'SecurejoinInviterProgress',
        ({ progress }) => progress === 1000,
      )
      await bo.send(chatId, 'Welcome aboard')
      await expect(page.getByRole('article').filter({ hasText: 'Welcome aboard' })).toBeVisible()
    })

    await test.step('About tells a fallback runtime from the official one', async () => {
      await page.getByRole('button', { name: 'Settings', exact: true }).click()
      await page.getByRole('tab', { name: 'About' }).click()
      await expect(dialog).toContainText(manifest.version)
      await expect(dialog.getByText(/fallback/i)).toHaveCount(isFallback ? 1 : 0)
    })

    await test.step('purging removes the app and keeps the profile', async () => {
      await asRoot('rm', '/usr/bin/estuary')
      await asRoot('dpkg-divert', '--local', '--rename', '--remove', '/usr/bin/estuary')
      await asRoot('dpkg', '--purge', 'estuary')
      expect(await asRoot('find', '/opt', '/usr/bin', '/usr/share/applications', '-iname', 'estuary*')).toBe(
        '',
      )
      expect(await asUser('find', `${home}/.config/Estuary/accounts`, '-name', 'dc.db')).toMatch(/dc\.db$/)
    })
  })
})
