import { parseLink } from '@estuary/shared/links'
import { expect, test } from '../support/index.ts'
import { answer, bring, dialog, expectUsable, paste, press, readCode } from './helpers.ts'

test('mail links become drafts, and never replace or send one', async ({ pair }) => {
  const { app, bo, accountId, chatId } = await pair()
  await app.composer.fill('Already typed')
  await paste(
    app,
    `mailto:${bo.address}?subject=Caf%C3%A9&body=1+1%0D%0Atwo&bcc=spy@x.test&attach=/etc/passwd`,
  )
  await expect(app.dialog).toContainText('left out: spy@x.test')
  await expectUsable(app)
  await answer(app, 'Open draft')
  await expect(app.composer).toHaveValue(/^Already typed\s+Café\n\n1\+1\ntwo$/)

  for (const link of [
    `SMTP:${bo.address}:Lunch:At 12:30`,
    `MATMSG:TO:${bo.address};SUB:Lunch;BODY:At 12\\:30;;`,
  ]) {
    await app.composer.clear()
    await paste(app, link)
    await answer(app, 'Open draft')
    await expect(app.composer).toHaveValue('Lunch\n\nAt 12:30')
  }
  expect(await app.rpc.searchMessages(accountId, 'Café', chatId)).toEqual([])

  await paste(app, 'mailto:?body=For%20anyone')
  await press(app.dialog, 'Choose a chat')
  await app.dialog.getByRole('option', { name: /Saved messages/i }).click()
  await expect(app.composer).toHaveValue('For anyone')
  await expect(app.composer).toBeFocused()

  await paste(app, 'mailto:stranger@elsewhere.test?body=Hello')
  await expect(app.dialog).toContainText('This profile cannot send ordinary mail')
  await press(app.dialog, 'Share my invite')
  await expect(dialog(app, 'My invite').getByRole('img', { name: 'QR code' })).toBeVisible()
})

test('contact cards, video chat, web links, text and damaged links', async ({ pair, newPeer }) => {
  const [{ app, bo, accountId }, cy] = await Promise.all([pair(), newPeer('Cy')])
  const opened = await app.watchShell()

  await paste(app, 'DCWEBRTC:https://meet.example.org/$ROOM#quiet')
  await expectUsable(app)
  await answer(app, 'Use this service')
  await app.button('Attach').click()
  await app.page.getByRole('menuitem', { name: 'Send video chat link' }).click()
  await answer(app, 'Send')
  await bo.waitForMessage(/https:\/\/meet\.example\.org\/\w{32}#quiet$/)

  const cards = `${await cy.rpc.makeVcard(cy.accountId, [1])}\r\nBEGIN:VCARD\r\nN:Müller;Zoë\r\nEMAIL:zoe@x.test\r\nEND:VCARD\r\nBEGIN:VCARD\r\nFN:Pizza\r\nEND:VCARD`
  const file = { name: 'Phone.vcf', mimeType: 'text/vcard', buffer: Buffer.from(`\uFEFF${cards}`, 'utf16le') }
  await bring(app.chatRow('Saved messages'), 'drop', file)
  await expect(app.dialog).toContainText(/Zoë Müller.*1 card has no mail address/s)
  await expectUsable(app)
  await answer(app, 'Import 2 contacts')
  expect(await app.rpc.getContacts(accountId, 0, 'Cy')).toMatchObject([
    { address: cy.address, e2eeAvail: true },
  ])
  await paste(app, 'VCARD:BEGIN\nN:Lind;Di;\nEMAIL;work:di@x.test;')
  await answer(app, 'Import contact')
  const di = await app.rpc.lookupContactIdByAddr(accountId, 'di@x.test')
  expect((await app.rpc.getContact(accountId, di)).displayName).toBe('Di Lind')

  // Several at once: each gets its prompt in turn, and a repeat gets none.
  const invite = await cy.invite()
  const prompts = [
    ['<b>hello</b>', '<b>hello</b>'],
    ['file:///etc/passwd', 'not a link that Estuary opens'],
    ['chat.delta:/auth?code=1', 'OAuth callback for the Android app'],
    [invite.slice(0, 110), 'The invite is cut off'],
    [`dclogin:${'x'.repeat(70_000)}`, 'longer than 64 KiB'],
    ['DCBACKUP:AAAA', 'The other device needs an update'],
    [`ss://${btoa('aes-128-gcm:secret')}@127.0.0.1:8388`, 'Shadowsocks'],
    ['http://127.0.0.1:3128', 'Use proxy'],
  ]
  for (const [text] of [...prompts, prompts[0]]) await paste(app, text)
  for (const [, shown] of prompts) {
    await expect(app.page.getByRole('dialog')).toContainText(shown)
    await app.page.keyboard.press('Escape')
  }
  await app.page.locator('body').evaluate((body) => {
    const clipboardData = new DataTransfer()
    clipboardData.items.add(new File([new Uint8Array(50 * 2 ** 20 + 1)], 'huge.png', { type: 'image/png' }))
    body.dispatchEvent(new ClipboardEvent('paste', { bubbles: true, cancelable: true, clipboardData }))
  })
  await expect(app.page.getByRole('alert')).toContainText('The limit is 50 MiB')
  await app.button('Dismiss').click()
  await paste(app, 'https://bank.example@other.example/a?b=c')
  await expect(app.dialog.getByRole('definition').first()).toHaveText('other.example')
  await expectUsable(app)
  expect(await opened()).toEqual([])
  await answer(app, 'Open in browser')
  expect(await opened()).toEqual(['https://bank.example@other.example/a?b=c'])
})

test('an invite comes by a click, by search, by a drop, from macOS and to a hidden window', async ({
  pair,
  newPeer,
}) => {
  const [{ app, bo, theirChatId }, cy] = await Promise.all([pair(), newPeer('Cy')])
  const invite = await cy.invite()
  const windowShows = () =>
    app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].isVisible())
  const ways = [
    async () => {
      await bo.send(theirChatId, `Meet Cy: ${invite}`)
      await app.message('Meet Cy').getByRole('link').click()
    },
    async () => {
      await app.page.getByPlaceholder('Search or paste a link').fill(invite)
      await app.page.keyboard.press('Enter')
    },
    () =>
      bring(
        app.page.getByPlaceholder('Search or paste a link'),
        'paste',
        `> ${invite.slice(0, 70)}\n> ${invite.slice(70)}`,
      ),
    // As an office program copies it: with a picture of the text.
    () =>
      app.page.locator('body').evaluate((body, text) => {
        const clipboardData = new DataTransfer()
        clipboardData.setData('text/plain', text)
        clipboardData.items.add(new File([''], 'image.png', { type: 'image/png' }))
        body.dispatchEvent(new ClipboardEvent('paste', { bubbles: true, cancelable: true, clipboardData }))
      }, invite),
    () => bring(app.message('Meet Cy'), 'drop', `> ${invite.slice(0, 70)}\n> ${invite.slice(70)}`),
    () =>
      app.electron.evaluate(
        ({ app: main }, url) => main.emit('open-url', { preventDefault() {} }, url),
        invite,
      ),
    async () => {
      await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].hide())
      await app.handOver('--', invite, '--data-dir=/nowhere')
      await expect.poll(windowShows).toBe(true)
    },
  ]
  for (const arrive of ways) {
    await arrive()
    await expect(dialog(app, 'Invite to chat')).toContainText(cy.address)
    await answer(app, 'Cancel')
  }
  await bring(app.composer, 'paste', invite)

  await app.openSettings('Links')
  await expect(app.page.getByRole('dialog')).toHaveCount(1)
  await app.button('Make a login code').click()
  await app.dialog.getByLabel('Mail address').fill('new+one@x.test')
  await app.dialog.getByLabel('Password', { exact: true }).fill('p&ss wörd#')
  await press(app.dialog, 'Make code')
  await expectUsable(app)
  const { login } = parseLink(
    await readCode(await app.dialog.getByRole('img', { name: 'QR code' }).screenshot()),
  )
  expect(login).toEqual({ address: 'new+one@x.test', password: 'p&ss wörd#', imap: {}, smtp: {} })
})

test('a profile without contacts knows its own fingerprint', async ({ seed, launch }) => {
  let invite
  const app = await launch({ dataDir: await seed('Ana', async (ana) => (invite = await ana.invite())) })
  await app.chatRow('Saved messages').waitFor()
  await paste(app, `OPENPGP4FPR:${parseLink(invite).fingerprint}`)
  await expect(app.dialog).toContainText('your own')
})
