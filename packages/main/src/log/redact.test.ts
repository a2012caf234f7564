import { expect, test } from 'vitest'
import { redact } from './redact.ts'

test.each([
  'dclogin://me@example.org?p=HIDDEN&v=1',
  'DCACCOUNT:https://example.org/new?t=HIDDEN',
  'OPENPGP4FPR:AB#a=x&s=HIDDEN',
  'see https://i.delta.chat/#AB&s=HIDDEN',
  'DCBACKUP5:HIDDEN&{}',
  'socks5://user:HIDDEN@example.org:1080',
  'proxy http://user:HIDDEN@example.org:8080',
  'POST https://example.org/new?t=HIDDEN failed',
  'password: HIDDEN',
  'Cannot log in as <HIDDEN@example.org>',
  'invalid type: string "so \\"very\\" HIDDEN"',
])('%s is redacted', (line) => expect(redact(line)).not.toContain('HIDDEN'))

test('the cause survives, on one line', () => {
  expect(redact('IMAP failed:\nconnection refused')).toBe('IMAP failed: connection refused')
})
