import { expect, test } from 'vitest'
import { explainSignUpError } from './explain.ts'

const explain = (raw) =>
  explainSignUpError(new Error(raw), {
    host: 'relay.test',
    warnings: [],
    viaProxy: false,
    whileRequesting: true,
  }).message

test.each(['The sign-up deadline has passed', 'This invitation timed out', 'Authentication token expired'])(
  'the server is quoted when it says: %s',
  (reason) => expect(explain(reason)).toContain(reason),
)

test('a server that cannot be reached is not quoted', () => {
  const raw =
    'All connection attempts failed: Connection to 127.0.0.1:1 failed: Connection refused (os error 111)'
  expect(explain(raw)).toContain('cannot be reached')
})
