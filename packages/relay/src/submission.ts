import type { Server } from 'node:net'
import { callbackify } from 'node:util'
import { SMTPServer, type SMTPServerDataStream, type SMTPServerSession } from 'smtp-server'
import type { Accounts } from './accounts.ts'
import type { Certificate } from './certificate.ts'
import { isAcceptedByChatmail } from './encryption-filter.ts'
import { SmtpError } from './smtp-error.ts'
import type { Switches } from './switches.ts'

export const MAX_MAIL_BYTES = 30 * 1024 * 1024

export interface Submission {
  domain: string
  certificate: Certificate
  accounts: Accounts
  chatmail: boolean
  switches: () => Switches
  route: (recipients: string[], mail: Buffer) => Promise<void>
}

/** The SMTP server that clients send through, with TLS from the start (`secure`) or by STARTTLS. */
export function submissionServer(relay: Submission, secure: boolean): Server {
  async function accept(stream: SMTPServerDataStream, session: SMTPServerSession): Promise<void> {
    const chunks: Buffer[] = []
    for await (const chunk of stream) if (!stream.sizeExceeded && Buffer.isBuffer(chunk)) chunks.push(chunk)
    if (stream.sizeExceeded) throw new SmtpError(552, '5.3.4 Error: message file too big')

    const mail = Buffer.concat(chunks)
    const { submissionFailure, plainMailAllowed } = relay.switches()
    if (submissionFailure) throw new SmtpError(submissionFailure.code, submissionFailure.text)
    if (relay.chatmail && !plainMailAllowed && !isAcceptedByChatmail(mail))
      throw new SmtpError(523, 'Encryption Needed: Invalid Unencrypted Mail')
    await relay.route(
      session.envelope.rcptTo.map(({ address }) => address),
      mail,
    )
  }

  const smtp = new SMTPServer({
    ...relay.certificate,
    secure,
    name: relay.domain,
    size: MAX_MAIL_BYTES,
    allowInsecureAuth: true,
    // The strict parser refuses the underscore in the relay's name.
    lenientAddressParsing: true,
    disableReverseLookup: true,
    socketTimeout: 10 * 60_000,
    onAuth({ username = '', password }, _session, done) {
      if (relay.accounts.logIn(username, password ?? '')) done(null, { user: username.toLowerCase() })
      else done(new SmtpError(535, '5.7.8 Error: authentication failed'))
    },
    onMailFrom({ address }, session, done) {
      if (address.toLowerCase() === session.user) done()
      else done(new SmtpError(553, `5.7.1 <${address}>: Sender address rejected: not owned by user`))
    },
    onRcptTo({ address }, _session, done) {
      if (!address.toLowerCase().endsWith(`@${relay.domain}`) || relay.accounts.has(address)) done()
      else done(new SmtpError(550, `5.1.1 <${address}>: Recipient address rejected: User unknown`))
    },
    onData: (stream, session, done) => callbackify(accept)(stream, session, done),
  })
  // These are about single connections, such as a client that left during the TLS handshake.
  smtp.on('error', () => {})
  return smtp.server
}
