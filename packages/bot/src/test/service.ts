import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'

/** A web service on loopback that records its requests. A route gets the response and the record. */
export async function startService(routes) {
  const requests = []
  const server = createServer((request, response) => {
    void text(request).then((body) => {
      const record = { path: request.url, headers: request.headers, body: body && JSON.parse(body) }
      requests.push(record)
      return routes[request.url] ? routes[request.url](response, record) : response.writeHead(404).end()
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  return {
    port,
    url: `http://127.0.0.1:${port}`,
    requests,
    to: (path) => requests.filter((request) => request.path === path),
    close: () => server.close().closeAllConnections(),
  }
}
