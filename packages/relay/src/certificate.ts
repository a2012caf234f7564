import { execFile } from 'node:child_process'
import { promisify } from 'node:util'

export interface Certificate {
  key: string
  cert: string
}

export async function selfSignedCertificate(domain: string): Promise<Certificate> {
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 30 -keyout -'
  const names = `-subj /CN=${domain} -addext subjectAltName=DNS:${domain}`
  const { stdout } = await promisify(execFile)('openssl', `${request} ${names}`.split(' '))
  const split = stdout.indexOf('-----BEGIN CERTIFICATE')
  return { key: stdout.slice(0, split), cert: stdout.slice(split) }
}
