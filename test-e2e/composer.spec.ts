import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { LIMITS } from '@estuary/shared/limits'
import { expect, expectAccessible, test } from './support/index.ts'
import { png, startGroup, upload } from './support/samples.ts'

const attachments = (app) => app.page.getByRole('list', { name: 'Attachments' }).getByRole('listitem')

async function attach(app, item, files) {
  await app.button('Attach').click()
  await app.pickFiles(() => app.page.getByRole('menuitem', { name: item, exact: true }).click(), files)
}

/** Pastes or drops a file that is made in the page. */
function bring(app, how, name, size) {
  return app.composer.evaluate(
    (field, file) => {
      const data = new DataTransfer()
      data.items.add(new File([new Uint8Array(file.size)], file.name))
      const init = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data }
      field.dispatchEvent(
        file.how === 'paste' ? new ClipboardEvent('paste', init) : new DragEvent('drop', init),
      )
    },
    { how, name, size },
  )
}

test('sent text never returns, and a slow send with Enter twice is one message', async ({ pair }) => {
  const { app, bo, theirChatId } = await pair()
  await app.composer.pressSequentially('Quick\n')
  await app.openChat('Saved messages')
  await app.openChat('Bo')
  await expect(app.composer).toHaveValue('')

  const core = await app.corePid()
  process.kill(core, 'SIGSTOP')
  await app.send('Slow')
  await app.composer.press('Enter')
  await expect(app.page.getByText('Sending 1 message…')).toBeVisible()
  await app.send('Last')
  process.kill(core, 'SIGCONT')
  await bo.waitForMessage('Last')
  expect((await bo.messages(theirChatId)).filter(({ isInfo }) => !isInfo).map(({ text }) => text)).toEqual([
    'Quick',
    'Slow',
    'Last',
  ])
  await app.restart()
  await app.openChat('Bo')
  await expect(app.composer).toHaveValue('')
})

test('keys: input methods, both directions, Up to edit, and Ctrl+Enter by setting', async ({ pair }) => {
  const { app, bo } = await pair()
  const devtools = await app.page.context().newCDPSession(app.page)
  await devtools.send('Input.imeSetComposition', { text: 'かこう', selectionStart: 3, selectionEnd: 3 })
  await devtools.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    code: 'Enter',
    windowsVirtualKeyCode: 229,
  })
  await devtools.send('Input.insertText', { text: '河口' })
  await expect(app.composer).toHaveValue('河口')
  await expect(app.message(/かこう|河口/)).toHaveCount(0)

  const oneLine = (await app.composer.boundingBox()).height
  await app.composer.fill('سلام Bob!\nHello علی.')
  expect((await app.composer.boundingBox()).height).toBeGreaterThan(oneLine)
  await expect(app.composer).toHaveCSS('unicode-bidi', 'plaintext')
  await app.composer.press('Enter')
  const lefts = await app
    .message('Bob')
    .locator('p')
    .evaluate((paragraph) =>
      Object.fromEntries(
        ['س', '!', 'H', '.'].map((character) => {
          const node = [...paragraph.childNodes].find(({ textContent }) => textContent.includes(character))
          const range = new Range()
          range.setStart(node, node.textContent.indexOf(character))
          range.setEnd(node, node.textContent.indexOf(character) + 1)
          return [character, range.getBoundingClientRect().left]
        }),
      ),
    )
  expect([lefts['!'] < lefts['س'], lefts['H'] < lefts['.']]).toEqual([true, true])

  await app.composer.press('ArrowUp')
  await expect(app.composer).toHaveValue(/Bob/)
  await app.composer.press('Escape')
  await expect(app.composer).toHaveValue('')

  // A long message cannot be edited, and Up must not take an older one in its place.
  await app.send('Long\n'.repeat(60))
  await app.button('Show more').waitFor()
  await app.composer.press('ArrowUp')
  await app.message('Long').click()
  await app.page.keyboard.type('hi there')
  await expect(app.composer).toHaveValue('hi there')
  await app.composer.clear()

  await app.openSettings('Chats and media')
  await app.page.getByLabel('Send with').selectOption('ctrlEnter')
  await app.page.keyboard.press('Escape')
  await app.composer.pressSequentially('One\nTwo')
  await app.composer.press('Control+Enter')
  await bo.waitForMessage('One\nTwo')
})

test('emoji, mentions, stickers and voice', async ({ pair }) => {
  const { app, bo, theirContactId } = await pair({ switches: ['--use-fake-device-for-media-stream'] })
  await startGroup(bo, 'Walk', [theirContactId])
  await app.openChat('Walk')
  await app.composer.pressSequentially('@b')
  await app.page.getByRole('listbox', { name: 'Suggestions' }).waitFor()
  await app.composer.press('Tab')
  await app.composer.pressSequentially(':ocea')
  await app.page.getByRole('option', { name: ':ocean:' }).waitFor()
  await expectAccessible(app.page)
  await app.composer.press('Enter')
  await app.composer.pressSequentially(' :tada:')
  await expect(app.composer).toHaveValue('@Bo 🌊 🎉')
  await app.button('Emoji and stickers').click()
  await app.page.getByLabel('Search emoji').fill('otter')
  await expectAccessible(app.page)
  await app.button('otter').click()
  await app.composer.press('Enter')
  await bo.waitForMessage('@Bo 🌊 🎉🦦')

  const openStickers = async () => {
    await app.button('Emoji and stickers').click()
    await app.button('Stickers').click()
  }
  await openStickers()
  await app.pickFiles(() => app.button('Send an image as a sticker').click(), upload('s.png', png(64, 64)))
  const first = await bo.waitForMessage(({ viewType }) => viewType === 'Sticker')
  await app.menu(app.page.getByRole('article').getByRole('img', { name: 'Sticker' }), 'Keep sticker')
  await app.page.getByText('Added to your stickers').waitFor()
  await openStickers()
  await app.button('saved 1').click()
  await bo.waitForMessage(({ viewType, id }) => viewType === 'Sticker' && id !== first.id)

  await app.button('Record voice').click()
  await expect(app.page.getByRole('timer')).toHaveText(/0:0[2-9]/)
  await app.button('Send').click()
  expect((await bo.waitForMessage(({ viewType }) => viewType === 'Voice')).fileMime).toMatch(/^audio/)
  await expect
    .poll(() => app.page.getByLabel('Voice message').evaluate((audio) => audio.readyState))
    .toBeGreaterThan(0)
})

test('a draft keeps its text, quote and files through a crash, and is then sent whole', async ({ pair }) => {
  const { app, bo, theirChatId } = await pair()
  await bo.send(theirChatId, 'Send me the papers')
  await app.menu(app.message('papers'), 'Reply')
  await attach(app, 'Photo or video', upload('photo.png', png(40, 30)))
  await expect(attachments(app).locator('img')).toHaveJSProperty('naturalWidth', 40)
  await bring(app, 'paste', 'pasted.txt', 5)
  await expect(attachments(app)).toHaveCount(2)
  await bring(app, 'drop', 'dropped.txt', 7)
  await expect(attachments(app)).toHaveCount(3)
  await app.composer.fill('Here they are')
  await expectAccessible(app.page)
  await expect.poll(() => readFileSync(join(app.dataDir, 'drafts.json'), 'utf8')).toContain('Here they are')

  await app.kill()
  await app.start()
  await app.openChat('Bo')
  await expect(attachments(app)).toHaveText([/photo.png/, /pasted.txt/, /dropped.txt/])
  await app.composer.press('Enter')
  expect(await bo.waitForMessage('Here they are')).toMatchObject({
    viewType: 'Image',
    quote: { text: 'Send me the papers' },
  })
  await bo.waitForMessage(({ fileName, fileBytes }) => fileName === 'pasted.txt' && fileBytes === 5)
  await bo.waitForMessage(({ fileName }) => fileName === 'dropped.txt')
  await expect.poll(() => readdirSync(join(app.dataDir, 'attachments'))).toEqual([])
})

test('a draft that only the core has is taken over', async ({ pair }) => {
  const { app } = await pair({
    prepare: (ana, { chatId }) =>
      ana.rpc.miscSetDraft(ana.accountId, chatId, 'From before', null, null, null, null),
  })
  await expect(app.composer).toHaveValue('From before')
})

test('a file or text that cannot be sent names the cause, and the draft stays', async ({ pair }) => {
  const { app } = await pair()
  const expectError = async (text) => {
    await expect(app.page.getByRole('alert')).toContainText(text)
    await app.button('Dismiss').click()
    await expect(app.composer).toHaveValue('Keep me')
  }
  await app.composer.fill('Keep me')
  await bring(app, 'paste', 'huge.bin', LIMITS.attachmentBytes + 1)
  await expectError('“huge.bin” is too large. The limit is 100 MiB')
  await bring(app, 'paste', 'none.bin', 0)
  await expectError('“none.bin” is empty')

  await bring(app, 'paste', 'big.bin', LIMITS.chatmailAttachmentBytes + 1)
  await expect(attachments(app)).toHaveCount(1)
  await app.composer.press('Enter')
  await expectError('“big.bin” is too large for your relay')
  rmSync(join(app.dataDir, 'attachments'), { recursive: true })
  await app.button('Remove big.bin').click()

  await bring(app, 'paste', 'lost.bin', 3)
  await expect(attachments(app)).toHaveCount(1)
  rmSync(join(app.dataDir, 'attachments'), { recursive: true })
  await app.composer.press('Enter')
  await expectError('“lost.bin” is no longer on this computer')

  await attach(
    app,
    'File',
    Array.from({ length: LIMITS.attachmentsPerDraft }, (_, index) => upload(`${index}.txt`, 'x')),
  )
  await expectError('30 files at most')
  await expect(attachments(app)).toHaveCount(LIMITS.attachmentsPerDraft)

  await app.send('long '.repeat(LIMITS.messageChars / 5) + '!')
  await expect(app.page.getByRole('alert')).toContainText('1,000,000 characters at most')
  expect((await app.composer.inputValue()).length).toBe(LIMITS.messageChars + 1)
})
