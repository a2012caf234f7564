import { createServer } from 'node:net'
import { isIsolated } from './isolate.ts'
import { listen } from './listener.ts'
import { type Site, SITES } from './sites.ts'

const LOCK_PORT = 1

/** Takes the first free site. The lock is a listening port, so it holds between processes and ends with its owner. */
export async function claimSite(): Promise<Site & { release: () => Promise<void> }> {
  if (!isIsolated())
    throw new Error('The relay needs its own network. Run: node packages/relay/src/isolate-cli.ts COMMAND...')
  for (const site of SITES) {
    try {
      return { ...site, release: await listen(createServer(), { host: site.host, port: LOCK_PORT }) }
    } catch (error) {
      if (!(error instanceof Error && 'code' in error && error.code === 'EADDRINUSE')) throw error
    }
  }
  throw new Error(`All ${SITES.length} relay names are in use. Is a relay never closed?`)
}
