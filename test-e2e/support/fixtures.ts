import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Peer, Relay } from '@estuary/relay'
import { test as base, expect } from '@playwright/test'
import { App, type LaunchOptions } from './app.ts'

import { ownDisplay } from './display.ts'

export { expect }

/** Ana is the app's user and Bo a second core. They know each other, and the chat is open. */
interface Pair {
  app: App
  bo: Peer
  /** Ana's ids: her profile, her chat with Bo, and Bo as her contact. */
  accountId: number
  chatId: number
  contactId: number
  /** Bo's chat with Ana, and Ana as his contact. */
  theirChatId: number
  theirContactId: number
  address: string
}

interface Fixtures {
  relay: Relay
  /** A new, empty folder. */
  scratch: () => string
  /** Another person. */
  newPeer: (name: string) => Promise<Peer>
  /** A data folder with one profile, which `prepare` can fill before the app opens it. */
  seed: (name: string, prepare?: (me: Peer) => Promise<unknown>) => Promise<string>
  /** Starts the app, on an empty data folder unless one is given. */
  launch: (options?: Partial<LaunchOptions>) => Promise<App>
  pair: (
    options?: Partial<LaunchOptions> & { prepare?: (ana: Peer, ids: Omit<Pair, 'app'>) => Promise<unknown> },
  ) => Promise<Pair>
}

export const test = base.extend<Fixtures, { workerRelay: Relay; display: void }>({
  display: [
    async ({}, use) => {
      const display = await ownDisplay()
      process.env['DISPLAY'] = display.name
      await use()
      await display.close()
    },
    { scope: 'worker', auto: true },
  ],
  workerRelay: [
    async ({}, use) => {
      const relay = await Relay.start()
      await use(relay)
      await relay.close()
    },
    { scope: 'worker' },
  ],

  async relay({ workerRelay }, use) {
    await use(workerRelay)
    await workerRelay.reset()
  },

  async scratch({}, use) {
    const root = mkdtempSync(join(tmpdir(), 'estuary-test-'))
    await use(() => mkdtempSync(join(root, 'f')))
    rmSync(root, { recursive: true, force: true, maxRetries: 5 })
  },

  async newPeer({ relay }, use) {
    const peers: Peer[] = []
    await use(async (name) => {
      const peer = await Peer.start(relay, { name })
      peers.push(peer)
      return peer
    })
    await Promise.all(peers.map((peer) => peer.close()))
  },

  async seed({ relay, scratch }, use) {
    await use(async (name, prepare) => {
      const dataDir = scratch()
      const me = await Peer.start(relay, { name, accountsDir: join(dataDir, 'accounts') })
      try {
        await prepare?.(me)
      } finally {
        await me.close()
      }
      return dataDir
    })
  },

  async launch({ scratch }, use, testInfo) {
    const apps: App[] = []
    await use(async ({ dataDir = scratch(), env, ...options } = {}) => {
      // The app registers link handlers and looks for other messengers, which must not touch the real home folder.
      const home = env?.['HOME'] ?? scratch()
      const folders = { XDG_CONFIG_HOME: join(home, '.config'), XDG_DATA_HOME: join(home, '.local/share') }
      for (const folder of Object.values(folders)) mkdirSync(folder, { recursive: true })
      const app = new App({ dataDir, env: { HOME: home, ...folders, ...env }, ...options })
      apps.push(app)
      await app.start()
      return app
    })
    for (const [index, app] of apps.entries()) {
      const path = testInfo.outputPath(`app-${index}.png`)
      if (testInfo.status !== testInfo.expectedStatus)
        await app.page?.screenshot({ path, timeout: 5000 }).catch(() => {})
      await app.close()
    }
    expect(apps.flatMap((app) => app.errors)).toEqual([])
  },

  async pair({ seed, newPeer, launch }, use) {
    await use(async ({ prepare, ...options } = {}) => {
      const starting = newPeer('Bo')
      let ids!: Omit<Pair, 'app'>
      const dataDir = await seed('Ana', async (ana) => {
        const bo = await starting
        ids = { ...(await ana.meet(bo)), bo, accountId: ana.accountId, address: ana.address }
        await prepare?.(ana, ids)
      })
      const app = await launch({ dataDir, ...options })
      await app.openChat('Bo')
      return { app, ...ids }
    })
  },
})
