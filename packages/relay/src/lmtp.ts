import { connect } from 'node:net'
import { createInterface } from 'node:readline'
import { SmtpError } from './smtp-error.ts'

/** Hands a mail to Dovecot for one mailbox. Rejects with Dovecot's own reply, such as that the mailbox is full. */
export async function deliverOverLmtp(socketPath: string, recipient: string, mail: Buffer): Promise<void> {
  const socket = connect(socketPath)
  const lines = createInterface(socket)[Symbol.asyncIterator]()
  async function expectSuccess(): Promise<void> {
    const line = await lines.next()
    if (line.done) throw new SmtpError(451, '4.3.0 The mail store closed the connection')
    if (line.value[3] === '-') return expectSuccess()
    const code = Number(line.value.slice(0, 3))
    if (code >= 400) throw new SmtpError(code, line.value.slice(4))
  }

  try {
    await expectSuccess()
    for (const command of ['LHLO localhost', 'MAIL FROM:<>', `RCPT TO:<${recipient}>`, 'DATA']) {
      socket.write(`${command}\r\n`)
      await expectSuccess()
    }
    socket.write(dataBlock(mail), 'latin1')
    await expectSuccess()
  } finally {
    socket.destroy()
  }
}

/** Latin-1 maps bytes to characters one to one, so a mail in any encoding passes unchanged. */
function dataBlock(mail: Buffer): string {
  const text = mail.toString('latin1').replace(/\r?\n/g, '\r\n').replace(/^\./gm, '..')
  return `${text}${text.endsWith('\r\n') ? '' : '\r\n'}.\r\n`
}
