import { createServer } from 'node:net'
import { isIsolated } from './isolate.ts'
import { listen } from './listener.ts'
import { PORTS, type Site, SITES } from './sites.ts'

const LOCK_PORT = 1

export interface Claim extends Site {
  ports: Record<keyof typeof PORTS, number>
  release: () => Promise<void>
}

/** Takes the first free site. The lock is a listening port, so it holds between processes and ends with its owner. */
export async function claimSite(): Promise<Claim> {
  if (!isIsolated())
    throw new Error('The relay needs its own network. Run: node packages/relay/src/isolate-cli.ts COMMAND...')
  for (const site of SITES) {
    try {
      return {
        ...site,
        ports: { ...PORTS },
        release: await listen(createServer(), { host: site.host, port: LOCK_PORT }),
      }
    } catch (error) {
      if (!(error instanceof Error && 'code' in error && error.code === 'EADDRINUSE')) throw error
    }
  }
  throw new Error(`All ${SITES.length} relay names are in use. Is a relay never closed?`)
}

/** A site on the machine's own network. Its name does not resolve, and the system picks its ports. */
export function sharedSite(): Claim {
  const ports = { https: 0, imap: 0, imapTls: 0, smtp: 0, smtpTls: 0 }
  return { domain: '_relay.test', host: '127.0.0.1', ports, release: async () => {} }
}
