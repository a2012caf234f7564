import { Relay } from '@estuary/relay'
import { formatLogin } from '@estuary/shared/links'
import { expect, test } from '../support/index.ts'
import { answer, bring, dialog, expectUsable, paste, press, serve, socksProxy } from './helpers.ts'

const plainLogin = (address, password, host, port) => {
  const server = { host, port, security: 'plain' }
  return formatLogin({ address, password, imap: server, smtp: server })
}

test('an invite waits for the sign-up by dclogin:, then joins', async ({ launch, relay, newPeer }) => {
  const bo = await newPeer('Bo')
  const invite = await bo.invite()
  const app = await launch({ args: [invite] })
  await expect(app.page.getByText('Bo invited you to chat. Create a profile')).toBeVisible()
  await expectUsable(app)

  const login = `${relay.loginLink('ana')}&ic=3`
  const password = new URL(login).searchParams.get('p')
  expect(await app.handOver(login)).toBe(0)
  await expect(app.dialog).toContainText(`${relay.host}:${relay.ports.imap}`)
  await expect(app.dialog).toContainText('unencrypted connection')
  await expect(app.dialog).toContainText('Certificates are not checked')
  expect(await app.page.content()).not.toContain(password)
  await expectUsable(app)
  await app.dialog.getByLabel('Your name').fill('Ana')
  await app.page.keyboard.press('Enter')

  await press(dialog(app, 'Invite to chat'), 'Join chat')
  await app.send('Hello from a new profile')
  expect((await bo.waitForMessage('Hello from a new profile')).sender.displayName).toBe('Ana')
  await expect(app.page.getByRole('dialog')).toHaveCount(0)

  const log = await app.invoke('app.readLog')
  for (const secret of [password, /&s=([^&]+)/.exec(invite)[1]]) expect(log).not.toContain(secret)
})

test('dcaccount: shows the server’s refusal, signs up, and then offers a profile or a relay', async ({
  launch,
  relay,
}) => {
  const app = await launch({ args: [relay.accountLink] })
  await app.dialog.getByLabel('Your name').fill('Ana')
  relay.failSignUp(403, { error: 'This "token" has expired' })
  await press(app.dialog, 'Create profile')
  await expect(app.dialog.getByRole('alert')).toContainText(
    `${relay.domain} declined: This "token" has expired`,
  )
  relay.failSignUp(503, { reason: 'Closed for today' })
  await press(app.dialog, 'Try again')
  await expect(app.dialog.getByRole('alert')).toContainText('declined: Closed for today')
  await relay.reset()
  await answer(app, 'Try again')
  const [ana, ...orphans] = await app.rpc.getAllAccounts()
  expect([ana.displayName, orphans]).toEqual(['Ana', []])

  await paste(app, `dcaccount://${relay.domain}/`)
  await expect(app.dialog.getByRole('radio', { name: 'A new profile' })).toBeChecked()
  await expectUsable(app)
  await app.dialog.getByRole('radio', { name: /Another relay for Ana/ }).check()
  await answer(app, 'Add relay')
  expect(await app.rpc.listTransports(ana.id)).toHaveLength(2)

  await paste(app, relay.loginLink())
  await app.dialog.getByLabel('Your name').fill('Work')
  await answer(app, 'Create profile')
  expect((await app.rpc.getAllAccounts()).map((account) => account.displayName)).toEqual(['Ana', 'Work'])

  await app.button('Add a profile').click()
  await app.dialog.getByLabel('Your name').fill('Club')
  await app.dialog.getByLabel('Relay', { exact: true }).fill('my relay')
  await press(app.dialog, 'Create profile')
  await expect(app.dialog.getByRole('alert')).toContainText('Enter the relay as a domain')
  await expectUsable(app)
  await app.dialog.getByLabel('Relay', { exact: true }).fill(`https://${relay.domain}/`)
  await answer(app, 'Create profile')

  await app.openSettings('Connection')
  await app.button('Add a relay').click()
  await app.dialog.getByLabel('Relay', { exact: true }).fill(relay.domain)
  await answer(app, 'Add relay')
  await expect(app.page.getByRole('list', { name: 'Relays' }).getByRole('listitem')).toHaveCount(2)
})

test('failures, cancels and a crash leave no profile behind, and take none away', async ({
  launch,
  seed,
  relay,
}) => {
  let taken
  const app = await launch({ dataDir: await seed('Ana', async (ana) => (taken = ana.address)) })
  using silent = await serve(() => {})
  const hanging = plainLogin('x@slow.test', 'secret', '127.0.0.1', silent.port)
  const badCertificate = { host: relay.host, port: relay.ports.imapTls, security: 'ssl' }
  const before = await app.rpc.getAllAccountIds()

  for (const [link, cause] of [
    [plainLogin(taken, 'not the password', relay.host, relay.ports.imap), 'refused the login'],
    ['dcaccount:https://nowhere.test/new', 'nowhere.test was not found'],
    [
      formatLogin({
        address: 'x@y.test',
        password: 'p',
        imap: badCertificate,
        smtp: badCertificate,
        certificates: 'strict',
      }),
      'The certificate of',
    ],
  ]) {
    await paste(app, link)
    await app.dialog.getByRole('radio', { name: 'A new profile' }).check()
    await press(app.dialog, 'Create profile')
    await expect(app.dialog.getByRole('alert')).toContainText(cause)
    await answer(app, 'Cancel')
  }

  await paste(app, hanging)
  const startAndHang = async (choice, button) => {
    const connections = silent.connections()
    await app.dialog.getByRole('radio', { name: choice }).check()
    await press(app.dialog, button)
    await expect.poll(silent.connections).toBeGreaterThan(connections)
    await expect(app.dialog.getByRole('progressbar')).toBeVisible()
  }
  await startAndHang('A new profile', 'Create profile')
  await expectUsable(app)
  await press(app.dialog, 'Cancel')
  await expect.poll(() => app.rpc.getAllAccountIds()).toEqual(before)
  await startAndHang(/Another relay/, 'Add relay')
  await press(app.dialog, 'Cancel')
  await expect.poll(() => app.rpc.getConnectivity(before[0])).toBe(4000)

  await startAndHang('A new profile', 'Create profile')
  await app.kill()
  await app.start()
  await expect.poll(() => app.rpc.getAllAccountIds()).toEqual(before)
  expect(await app.rpc.listTransports(before[0])).toMatchObject([{ addr: taken }])
  const log = await app.invoke('app.readLog')
  expect(log).toContain('IMAP')
  expect(log).not.toMatch(/not(?: |%20)the(?: |%20)password/)
})

test('a name and one click, on a typed relay and through a proxy', async ({ launch, relay }) => {
  using proxy = await socksProxy(relay.host)
  const app = await launch()
  await expect(app.page.getByLabel('Your name')).toBeFocused()
  await app.page.getByLabel('Relay', { exact: true }).fill(relay.domain)
  await app.button('Create profile').click()
  await expect(app.page.getByRole('alert')).toContainText('Enter a name')

  await bring(
    app.page.getByLabel('Your name'),
    'paste',
    `https://t.me/socks?server=127.0.0.1&port=${proxy.port}`,
  )
  await answer(app, 'Use proxy')
  await expect(app.page.getByText(`through the proxy 127.0.0.1:${proxy.port}`)).toBeVisible()
  await app.page.getByLabel('Your name').fill('Ana')
  await app.button('Create profile').click()
  await expect(app.button('Settings')).toBeVisible()
  expect(await app.rpc.getAllAccounts()).toMatchObject([
    { displayName: 'Ana', addr: expect.stringContaining(relay.domain) },
  ])
  expect(proxy.connections()).toBeGreaterThan(0)

  using second = await socksProxy(relay.host)
  await paste(app, `socks5://127.0.0.1:${second.port}`)
  await expectUsable(app)
  await answer(app, 'Use proxy')
  await expect.poll(second.connections).toBeGreaterThan(0)
})

test('a classic login with its servers typed in, which then writes plain mail', async ({ launch }) => {
  const classic = await Relay.start({ chatmail: false })
  try {
    const { address, password } = classic.credentials()
    const app = await launch()
    await app.button('Log in with a mail account').click()
    const field = (name) => app.dialog.getByLabel(name, { exact: true })
    await field('Mail address').fill(address)
    await field('Password').fill(password)
    await app.dialog.getByText('Server settings').click()
    for (const protocol of ['IMAP', 'SMTP']) {
      await field(`${protocol} server`).fill(classic.domain)
      await field(`${protocol} port`).fill(String(classic.ports[protocol.toLowerCase()]))
      await field(`${protocol} security`).selectOption('STARTTLS')
    }
    await expectUsable(app)
    await field('SMTP port').fill('five')
    await press(app.dialog, 'Log in')
    await expect(app.dialog.getByRole('alert')).toContainText('The SMTP port must be a number')
    await field('SMTP port').fill(String(classic.ports.smtp))
    await answer(app, 'Try again')

    await paste(app, 'mailto:bo@elsewhere.test,cy@elsewhere.test?subject=Lunch&body=At%20noon')
    await expect(app.dialog).toContainText('sends only encrypted messages')
    await answer(app, 'Allow unencrypted mail')
    await expect(app.composer).toHaveValue('Lunch\n\nAt noon')
    await app.composer.press('Enter')
    await expect(app.message('At noon').getByLabel(/^(Sent|Delivered)/)).toBeVisible()

    await app.openSettings('Connection')
    await app.button(`Edit ${address}`).click()
    await field('SMTP port').fill(String(classic.ports.smtpTls))
    await field('SMTP security').selectOption('SSL/TLS')
    await answer(app, 'Save')
    const [accountId] = await app.rpc.getAllAccountIds()
    expect(await app.rpc.listTransports(accountId)).toMatchObject([
      { imapSecurity: 'starttls', smtpSecurity: 'ssl', password },
    ])
  } finally {
    await classic.close()
  }
})
