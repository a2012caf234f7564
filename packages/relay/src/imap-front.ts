import { connect, type Socket } from 'node:net'
import type { Signal } from '@estuary/shared/core'

/**
 * Joins an IMAP client to Dovecot. Dovecot holds back news for an idling client by a fixed half second,
 * which would be most of a test's time. So a delivery wakes the client from here, with a RECENT line;
 * the client then ends its IDLE and hears the news from Dovecot itself.
 */
export function forwardImap(client: Socket, dovecotSocket: string, delivered: Signal<string>): void {
  const server = connect(dovecotSocket)
  let user: string | undefined
  let idling = false

  client.on('data', (chunk: Buffer) => {
    idling = false
    user ??= /^\S+ LOGIN "?([^" ]+)/i.exec(chunk.toString('latin1'))?.[1]?.toLowerCase()
  })
  server.on('data', (chunk: Buffer) => {
    idling = chunk.toString('latin1', 0, 16) === '+ idling\r\n'
  })
  const unsubscribe = delivered.on((address) => {
    if (idling && address === user) client.write('* 1 RECENT\r\n')
  })

  client.pipe(server).pipe(client)
  client.on('error', () => client.destroy())
  server.on('error', () => client.destroy())
  client.on('close', () => {
    unsubscribe()
    server.destroy()
  })
}
