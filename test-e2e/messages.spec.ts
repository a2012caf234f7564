import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, expectAccessible, test } from './support/index.ts'
import { addWorkProfile, MARKUP, png, startGroup, writeSample } from './support/samples.ts'

const clipboardOf = (app) => app.electron.evaluate(({ clipboard }) => clipboard.readText())

test('edits, reactions, info and deletion reach the other side', async ({ pair }) => {
  const { app, bo, theirChatId } = await pair()
  await app.send('Teh plan')
  const theirs = await bo.waitForMessage('Teh plan')
  const atBo = () => bo.rpc.getMessage(bo.accountId, theirs.id)

  await app.composer.fill('My draft')
  await app.menu(app.message('Teh plan'), 'Edit')
  await app.menu(app.message('Teh plan'), 'Reply')
  await app.page.getByText('Save or cancel your edit first').waitFor()
  await expect(app.composer).toHaveValue('Teh plan')
  await app.send('The plan')
  await expect(app.composer).toHaveValue('My draft')
  await expect(app.message('The plan')).toContainText('edited')
  await expect.poll(async () => (await atBo()).text).toBe('The plan')

  await bo.rpc.markseenMsgs(bo.accountId, [theirs.id])
  await bo.rpc.sendReaction(bo.accountId, theirs.id, ['🎉'])
  await app.button('🎉 1').click()
  await expect.poll(async () => (await atBo()).reactions?.reactions[0].count).toBe(2)
  await app.menu(app.message('The plan'), 'Info')
  await expect(app.dialog).toContainText(/Read by\s*Bo.*Reactions.*Bo.*🎉/)
  await expectAccessible(app.page)
  await app.page.keyboard.press('Escape')

  await app.menu(app.message('The plan'), 'Delete')
  await app.button('Delete for everyone').click()
  await bo.waitForEvent('MsgDeleted', ({ msgId }) => msgId === theirs.id)

  const kept = await bo.send(theirChatId, 'Only mine to delete')
  await app.menu(app.message('Only mine'), 'Delete')
  await expect(app.button('Delete for everyone')).toBeHidden()
  await app.button('Delete for me').click()
  await expect(app.message(/Only mine|The plan/)).toHaveCount(0)
  expect(await bo.rpc.getExistingMsgIds(bo.accountId, [kept])).toEqual([kept])
})

test('messages can be answered privately, selected, copied, saved and forwarded, also to another profile', async ({
  pair,
  relay,
}) => {
  const { app, bo, theirContactId, theirChatId } = await pair({
    prepare: (ana) => addWorkProfile(ana, relay),
  })
  const group = await startGroup(bo, 'Walk', [theirContactId], 'First stop')
  await bo.send(group, 'Second stop, @Ana')
  await app.openChat('Walk')
  await expect(app.message('Second stop').locator('mark')).toHaveText('@Ana')

  await app.menu(app.message('First stop'), 'Reply privately')
  await expect(app.page.getByText('Replying to Bo')).toBeVisible()
  await app.send('Just for you')
  expect(await bo.waitForMessage('Just for you')).toMatchObject({
    chatId: theirChatId,
    quote: { text: 'First stop' },
  })
  await app
    .message('Just for you')
    .getByRole('button', { name: /First stop/ })
    .click()

  const selectBoth = async (action) => {
    await app.message('Second stop').waitFor()
    await app.menu(app.message('First stop'), 'Select')
    await app.message('Second stop').click()
    await app.message('end-to-end encrypted').click()
    await app.page.getByRole('toolbar').getByRole('button', { name: action }).click()
  }
  await selectBoth('Copy text')
  await expect.poll(() => clipboardOf(app)).toMatch(/\nBo, .*\nFirst stop\n\nBo, .*\nSecond stop, @Ana$/)
  await selectBoth('Save message')
  await expect(app.message('First stop').getByRole('img', { name: 'Saved' })).toBeVisible()
  await selectBoth('Forward')
  await expect(app.dialog).toContainText('Forward 2 messages')
  await expectAccessible(app.page)
  await app.dialog.getByRole('option', { name: 'Bo', exact: true }).click()
  await app.dialog.getByRole('button', { name: 'Forward' }).click()
  await bo.waitForMessage(({ text, isForwarded }) => isForwarded && text.startsWith('Second stop'))

  await app.openChat('Saved messages')
  await app.menu(app.message('First stop'), 'Forward')
  await app.dialog.getByRole('option', { name: /Office/ }).click()
  await app.dialog.getByRole('button', { name: 'Forward' }).click()
  await expect(app.page.getByRole('heading', { name: /Office/ })).toBeVisible()
  await expect(app.message('First stop')).toContainText('Forwarded')
  await expect(app.button(/^Work/)).toHaveAttribute('aria-current', 'true')
})

test('a message that fails says why, and can be sent again', async ({ pair, relay }) => {
  const { app, bo } = await pair()
  relay.refuseSubmissions(554, 'Mailbox is on holiday')
  await app.send('Try me')
  await expect(app.message('Try me')).toContainText('Mailbox is on holiday')
  await expectAccessible(app.page)
  await relay.reset()
  await app.button('Send again').click()
  await bo.waitForMessage('Try me')
  await expect(app.message('Try me')).not.toContainText('holiday')
})

test('Markdown, long text, links, calls and contact cards are shown sensibly', async ({ pair, scratch }) => {
  const { app, bo, theirChatId } = await pair()
  const opened = await app.watchShell()
  const typed = '**Bold** *soft* ~~gone~~ `a<b`\n> said\n```\nlet x = 1\n```'
  await app.send(typed)
  await bo.waitForMessage(typed)
  await expect(app.message('Bold').locator('strong, em, s, code, blockquote, pre')).toHaveText([
    'Bold',
    'soft',
    'gone',
    'a<b',
    'said',
    'let x = 1',
  ])
  await app.button('Copy code').click()
  await expect.poll(() => clipboardOf(app)).toBe('let x = 1')

  const long = Array.from(
    { length: 60 },
    (_, line) =>
      `${line % 7 === 3 ? '  ' : line === 50 ? '> ' : ''}Line ${line + 1} <&amp;> 'a"  b@example.org https://example.org/?a=1&b=2`,
  ).join('\n')
  await bo.send(theirChatId, long)
  await expect(app.message('Line 1 ')).not.toContainText('Line 60')
  await app.menu(app.message('Line 1 '), 'Copy text')
  await expect.poll(() => clipboardOf(app)).toBe(long)
  await app.button('Show more').scrollIntoViewIfNeeded()
  const { y } = await app.message('Line 1 ').boundingBox()
  await app.button('Show more').click()
  await expect(app.message('Line 1 ')).toContainText('Line 60')
  await app.button('Go to the newest message').waitFor()
  expect((await app.message('Line 1 ').boundingBox()).y).toBe(y)
  await app.button('Go to the newest message').click()

  await bo.send(theirChatId, 'https://example.net/ok or https://аpple.com/login')
  await app.page.getByRole('link', { name: 'https://example.net/ok' }).click()
  await app.page.getByRole('link', { name: /pple.com/ }).click()
  await expect(app.dialog).toContainText('xn--pple-43d.com')
  expect(await opened()).toEqual(['https://example.net/ok'])
  await app.button('Open anyway').click()
  await expect.poll(opened).toContain('https://xn--pple-43d.com/login')

  const call = await bo.rpc.placeOutgoingCall(bo.accountId, theirChatId, 'v=0', false)
  await expect(app.message('does not take calls')).toBeVisible()
  await bo.rpc.endCall(bo.accountId, call)
  await expect(app.message('Missed call')).toBeVisible()

  const card = writeSample(
    scratch(),
    'cy.vcf',
    'BEGIN:VCARD\r\nVERSION:4.0\r\nFN:Cy Lind\r\nEMAIL:cy@example.org\r\nEND:VCARD\r\n',
  )
  await bo.send(theirChatId, { file: card })
  await app.button('Add and chat').waitFor()
  await expectAccessible(app.page)
  await app.button('Add and chat').click()
  await app.dialog.getByRole('button', { name: 'Add and chat' }).click()
  await expect(app.page.getByRole('heading', { name: /Cy Lind/ })).toBeVisible()
})

test('HTML mail opens without scripts or remote content, and its links are confirmed', async ({ pair }) => {
  const { app, bo, theirChatId } = await pair()
  const opened = await app.watchShell()
  const html =
    '<h1 style="color: rgb(1, 2, 3)">Offer</h1><script>document.body.append("ran")</script><img src="http://127.0.0.1:9/pixel.png"><a href="https://example.org/real">example.com</a>'
  const refusals = []
  app.page.on('console', (line) => refusals.push(line.text()))
  await bo.send(theirChatId, { text: 'Newsletter', html })
  await app.button('Show the full mail').click()
  const mail = app.dialog.locator('iframe').contentFrame()
  await expect(mail.getByRole('heading')).toHaveCSS('color', 'rgb(1, 2, 3)')
  await expect(mail.locator('body')).not.toContainText(/ran$/, { useInnerText: true })
  await expect
    .poll(() => refusals.join())
    .toMatch(/Refused to load the image 'http:\/\/127|violates.*img-src/)
  await mail.getByRole('link').click()
  await expect(app.dialog).toContainText('https://example.org/real')
  expect(await opened()).toEqual([])
})

test('a chat exports as a page and as text, whole and with its files, and markup stays text', async ({
  pair,
  scratch,
}) => {
  const { app, bo, theirChatId } = await pair()
  const picture = png(8, 8)
  await bo.send(theirChatId, {
    text: MARKUP,
    file: writeSample(scratch(), 'a.png', picture),
    filename: '"><b id=injected>#.png',
    viewtype: 'File',
  })
  await bo.send(theirChatId, Array.from({ length: 60 }, (_, line) => `Line ${line + 1}`).join('\n'))
  await app.message('Line 1').waitFor()

  const exportAs = async (format) => {
    const parent = scratch()
    await app.answerFileDialogs(parent)
    await app.menu(app.chatRow('Bo'), 'Export chat')
    await app.button(format).click()
    await app.page.getByText(`Saved to ${parent}`).waitFor()
    return join(parent, readdirSync(parent)[0])
  }
  const textFolder = await exportAs('Text')
  expect(readFileSync(join(textFolder, 'chat.txt'), 'utf8')).toContain(MARKUP)
  expect(readFileSync(join(textFolder, 'chat.txt'), 'utf8')).toContain('Line 60')

  const folder = await exportAs('Web page')
  const page = await app.page.evaluate(
    (html) => {
      const { body } = new DOMParser().parseFromString(html, 'text/html')
      return {
        text: body.textContent,
        injected: body.querySelectorAll('#injected, [onerror]').length,
        href: body.querySelector('a').getAttribute('href'),
      }
    },
    readFileSync(join(folder, 'chat.html'), 'utf8'),
  )
  expect(page).toMatchObject({ text: expect.stringContaining(MARKUP), injected: 0 })
  expect(readFileSync(join(folder, decodeURIComponent(page.href)))).toEqual(picture)
})
