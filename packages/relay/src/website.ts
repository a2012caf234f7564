import { createServer, type Server } from 'node:https'
import type { Accounts } from './accounts.ts'
import type { Certificate } from './certificate.ts'
import { PORTS } from './sites.ts'
import type { Switches } from './switches.ts'

interface Website {
  domain: string
  certificate: Certificate
  accounts: Accounts
  switches: () => Switches
}

/** Serves sign-up and autoconfig. */
export function website({ domain, certificate, accounts, switches }: Website): Server {
  return createServer(certificate, (request, response) => {
    const reply = (status: number, type: string, body: string) =>
      void response.writeHead(status, { 'content-type': type }).end(body)
    // The core names its target in absolute form: `POST https://host/new`.
    const route = `${request.method} ${request.url?.replace(/^https:\/\/[^/]+|\?.*/g, '')}`

    if (route === 'POST /new') {
      const { address, password } = accounts.credentials()
      const { status, body } = switches().signUpFailure ?? { status: 200, body: { email: address, password } }
      reply(status, 'application/json', JSON.stringify(body))
    } else if (route === 'GET /.well-known/autoconfig/mail/config-v1.1.xml')
      reply(200, 'text/xml', autoconfig(domain))
    else reply(404, 'text/plain', 'Not found')
  })
}

function autoconfig(domain: string): string {
  const server = (tag: string, type: string, port: number) => `
    <${tag} type="${type}">
      <hostname>${domain}</hostname>
      <port>${port}</port>
      <socketType>SSL</socketType>
      <authentication>password-cleartext</authentication>
      <username>%EMAILADDRESS%</username>
    </${tag}>`
  return `<?xml version="1.0" encoding="UTF-8"?>
<clientConfig version="1.1">
  <emailProvider id="${domain}">
    <domain>${domain}</domain>
    ${server('incomingServer', 'imap', PORTS.imapTls)}
    ${server('outgoingServer', 'smtp', PORTS.smtpTls)}
  </emailProvider>
</clientConfig>
`
}
