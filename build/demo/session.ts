// The demo itself: a relay, a scripted profile on it, and the app on a throwaway data folder.
import { join } from 'node:path'
import { isIsolated, Peer, Relay } from '@estuary/relay'
import { electronRuntime } from '../electron/index.ts'
import { launchApp } from '../electron/launch.ts'
import { withTemporaryFolder } from '../lib/files.ts'
import { callerFolder } from '../lib/paths.js'
import { script } from '../lib/process.js'

const PARTNER = 'Heron'
const USER = 'you'

async function play(relay: Relay, partner: Peer, dataDir: string, flags: string[]): Promise<number> {
  const runtime = await electronRuntime()
  // The app registers itself for links at its first start, which a demo must not do on the real desktop.
  process.env['XDG_CONFIG_HOME'] = process.env['XDG_DATA_HOME'] = join(dataDir, 'desktop')
  const open = (link: string) => launchApp(runtime, [...flags, '--data-dir', dataDir, link], callerFolder)
  const login = relay.loginLink(USER)
  const invite = await partner.invite()

  console.log(`
The window offers these two links in turn. You can also paste them into it.

1. Sign up on the local relay:
   ${login}
2. Chat with ${PARTNER}, a script that answers:
   ${invite}

Quit the app or press Ctrl+C to end the demo. Nothing is kept.
`)

  // A second instance hands the invite to the first, as a click in a browser would.
  const stopWatching = relay.loggedIn.on((address) => {
    if (!address.startsWith(`${USER}@`)) return
    stopWatching()
    open(invite).catch(console.error)
  })
  return open(login)
}

await script(async (flags) => {
  const relay = await Relay.start({ sharedNetwork: !isIsolated() })
  try {
    const partner = await Peer.start(relay, { name: PARTNER, scripted: true })
    try {
      return await withTemporaryFolder((dataDir) => play(relay, partner, dataDir, flags))
    } finally {
      await partner.close()
    }
  } finally {
    await relay.close()
  }
})
