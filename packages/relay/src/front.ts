import { type AddressInfo, createServer, type Server, type Socket } from 'node:net'
import { createServer as createTlsServer } from 'node:tls'
import type { Signal } from '@estuary/shared/core'
import type { Claim } from './claim-site.ts'
import { forwardImap } from './imap-front.ts'
import { listen } from './listener.ts'
import { type Submission, submissionServer } from './submission.ts'
import { website } from './website.ts'

interface Front extends Submission {
  site: Claim
  imapSocket: string
  delivered: Signal<string>
}

/** Opens the ports that clients talk to, and yields the function that closes each. */
export async function* openPorts(relay: Front): AsyncGenerator<() => Promise<void>> {
  const { host, ports } = relay.site
  const imap = (client: Socket) => forwardImap(client, relay.imapSocket, relay.delivered)
  const servers: [keyof typeof ports, Server][] = [
    ['https', website(relay)],
    ['imap', createServer(imap)],
    ['imapTls', createTlsServer(relay.certificate, imap)],
    ['smtp', submissionServer(relay, false)],
    ['smtpTls', submissionServer(relay, true)],
  ]
  for (const [name, server] of servers) {
    yield await listen(server, { host, port: ports[name] })
    // A port that the system picked must be the same after a stop.
    ports[name] = (server.address() as AddressInfo).port
  }
}
