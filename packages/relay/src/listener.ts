import { once } from 'node:events'
import type { ListenOptions, Server, Socket } from 'node:net'

/** Starts a server. The function that it resolves to stops the server and cuts its connections. */
export async function listen(server: Server, where: ListenOptions): Promise<() => Promise<void>> {
  const sockets = new Set<Socket>()
  server.on('connection', (socket: Socket) => {
    sockets.add(socket)
    socket.setNoDelay()
    // A client that vanishes is no fault of the relay.
    socket.on('error', () => {}).on('close', () => sockets.delete(socket))
  })
  await once(server.listen(where), 'listening')
  return () =>
    new Promise((resolve) => {
      server.close(() => resolve())
      sockets.forEach(cut)
    })
}

/**
 * Node crashes if a socket is closed beneath a TLS handshake of the SMTP server. The TLS layer cannot be reached
 * from here, but it ends at once when it hears that its socket has.
 */
function cut(socket: Socket): void {
  socket.emit('close', false)
  socket.destroy()
}
