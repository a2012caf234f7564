/** Whether a chatmail relay lets a mail pass: it is OpenPGP/MIME, or the plain request that starts a SecureJoin. */
export function isAcceptedByChatmail(mail: Buffer): boolean {
  const text = mail.toString('latin1')
  const bodyStart = text.indexOf('\r\n\r\n')
  if (bodyStart === -1) return false
  const headers = text.slice(0, bodyStart).replace(/\r\n[ \t]+/g, ' ')
  const body = text.slice(bodyStart)
  if (/^content-type:\s*multipart\/encrypted\b/im.test(headers))
    return body.includes('-----BEGIN PGP MESSAGE-----')
  return /^secure-join:\s*v[cg]-request\s*$/im.test(headers) && /^secure-join: v[cg]-request\s*$/im.test(body)
}
