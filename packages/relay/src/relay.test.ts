import { setTimeout as sleep } from 'node:timers/promises'
import { connect } from 'node:tls'
import { expect, test } from 'vitest'
import { MAX_MAIL_BYTES } from './submission.ts'
import { imap, startPeer, startRelay, submit } from './test/fixtures.ts'

const PLAIN = 'Subject: Hello\r\n\r\nIn the clear'

test('the first login makes the account, and later ones need its password', async () => {
  const relay = await startRelay()
  const logins = []
  relay.loggedIn.on((address) => logins.push(address))
  const account = { address: `ann@${relay.domain}`, password: `a/"b\\ c%u'é` }
  expect((await imap(relay, account)).login).toMatch(/^a OK .*XCHATMAIL/m)
  expect((await imap(relay, { ...account, password: 'wrong' })).login).toMatch(/^a NO/m)
  expect((await imap(relay, { ...account, address: 'ann@elsewhere.test' })).login).toMatch(/^a NO/m)
  expect(await submit(relay, { ...account, password: 'wrong' }, PLAIN)).toMatch(/^535/)
  expect(logins).toEqual([account.address])
  expect(await submit(relay, account, PLAIN)).toMatch(/^523/)
  expect(relay.credentials('ann')).toEqual(account)
})

test('plain mail is refused, except for a SecureJoin request or while it is allowed', async () => {
  const relay = await startRelay()
  const account = relay.credentials()
  const request = 'Secure-Join: vc-request\r\n\r\nSecure-Join: vc-request'
  expect(await submit(relay, account, request)).toMatch(/^250/)
  expect(await submit(relay, account, 'Secure-Join: vc-request\r\n\r\nSomething else')).toMatch(/^523/)
  relay.allowPlainMail()
  expect(await submit(relay, account, PLAIN)).toMatch(/^250/)
  relay.refuseSubmissions(450, '4.7.1 Too much mail')
  expect(await submit(relay, account, request)).toMatch(/^450 .*Too much mail/)
  await relay.reset()
  expect(await submit(relay, account, PLAIN)).toMatch(/^523 .*Encryption Needed/)
})

test('a classic server takes plain mail, within its rules on senders, recipients and size', async () => {
  const relay = await startRelay({ chatmail: false, quotaBytes: 10_240 })
  const account = relay.credentials()
  const mailOf = (bytes) => `${PLAIN}${`\r\n${'x'.repeat(998)}`.repeat(bytes / 1000)}`
  expect(await submit(relay, account, PLAIN)).toMatch(/^250/)
  expect(await submit(relay, account, PLAIN, { from: `other@${relay.domain}` })).toMatch(/^553/)
  expect(await submit(relay, account, PLAIN, { to: `nobody@${relay.domain}` })).toMatch(/^550/)
  expect(await submit(relay, account, mailOf(20_000))).toMatch(/^552 .*Quota exceeded/)
  expect(await submit(relay, account, mailOf(MAX_MAIL_BYTES + 1000))).toMatch(/^552 .*too big/)

  const { login, ask } = await imap(relay, account)
  expect(login).not.toContain('XCHATMAIL')
  expect(await ask('GETQUOTAROOT INBOX')).toContain('(STORAGE 1 10)')
})

test('a stopped relay refuses connections, and resumes with its mail unchanged', async () => {
  const relay = await startRelay()
  const account = relay.credentials()
  await relay.stop()
  await expect(imap(relay, account)).rejects.toThrow('ECONNREFUSED')
  await relay.deliver(account.address, 'Subject: Dots\n\n.\n..河口')
  await relay.resume()
  const { ask } = await imap(relay, account)
  await ask('SELECT INBOX')
  expect(await ask('FETCH 1 BODY[TEXT]')).toContain('\n.\n..河口\n')
})

test('the core signs up over TLS by both kinds of link, and shows why a sign-up failed', async () => {
  const relay = await startRelay()
  const { rpc } = await startPeer(relay, 'Ann')
  const signUp = async (link) => {
    const id = await rpc.addAccount()
    await rpc.addTransportFromQr(id, link)
    return rpc.getConfig(id, 'configured_addr')
  }
  expect(await signUp(relay.accountLink)).toContain(`@${relay.domain}`)
  expect(await signUp(`dcaccount:${relay.domain}`)).toContain(`@${relay.domain}`)
  expect(
    await signUp(
      relay
        .loginLink('tls')
        .replace(/&ih=.*/, `&ih=${relay.domain}&ip=143&is=starttls&sh=${relay.domain}&sp=587&ss=starttls`),
    ),
  ).toBe(`tls@${relay.domain}`)
  relay.failSignUp(403, { reason: 'Closed for the winter' })
  await expect(signUp(relay.accountLink)).rejects.toThrow('Closed for the winter')
})

test('two relays run side by side and pass mail to each other', async () => {
  const [one, two] = await Promise.all([startRelay(), startRelay({ sharedNetwork: true })])
  const [ann, ben] = await Promise.all([startPeer(one, 'Ann'), startPeer(two, 'Ben')])
  const port = two.ports.imap
  await two.stop()
  await two.resume()
  expect(two.ports.imap).toBe(port)
  await ben.send((await ben.meet(ann)).chatId, 'Across')
  expect((await ann.waitForMessage('Across')).sender.address).toBe(ben.address)
  expect((await startRelay()).domain).not.toBe(one.domain)
})

test('a stop cuts connections at any point of their TLS handshake', async () => {
  const relay = await startRelay()
  for (let round = 0; round < 100; round++) {
    const clients = Array.from({ length: 8 }, () =>
      connect({ host: relay.host, port: relay.ports.smtpTls, rejectUnauthorized: false }),
    )
    for (const client of clients) client.on('error', () => {}).resume()
    await sleep(round % 20)
    await relay.stop()
    await expect.poll(() => clients.every((client) => client.destroyed), { interval: 5 }).toBe(true)
    await relay.resume()
  }
})
