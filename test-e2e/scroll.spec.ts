import { expect, expectAccessible, test } from './support/index.ts'
import { addNotices, png, writeSample } from './support/samples.ts'

const topOf = async (locator) => Math.round((await locator.boundingBox()).y)
const scrollBy = (app, pixels) =>
  app.page.getByRole('log').evaluate((log, by) => log.parentElement.scrollBy(0, by), pixels)

test('search opens on hit 50 of 5,000 in another chat, and the view holds still while pages load', async ({
  pair,
}) => {
  const texts = Array.from(
    { length: 5000 },
    (_, index) => `Entry ${index + 1}.${index % 1000 === 49 ? ` needle${index + 1}!` : ''}`,
  )
  const { app } = await pair({ prepare: (ana) => addNotices(ana, texts) })
  await app.page.keyboard.press('Control+Shift+F')
  await app.page.keyboard.type('needle50!')
  await app.page.getByRole('option', { name: /Entry 50\./ }).waitFor()
  await expectAccessible(app.page)
  await app.page.keyboard.press('Enter')
  await expect(app.message('Entry 50.')).toBeInViewport()
  await app.page.keyboard.press('Escape')

  await app.page.keyboard.press('Control+f')
  await app.page.keyboard.type('needle')
  await expect(app.message('Entry 4050.')).toBeInViewport()
  await expect(app.page.getByRole('search')).toContainText('1 of 5')
  await app.button('Older result').click()
  await expect(app.message('Entry 3050.')).toBeInViewport()
  await app.button('Newer result').click()
  await expect(app.message('Entry 4050.')).toBeInViewport()
  await app.button('Close search').click()

  for (let page = 0; page < 7; page++) {
    const { text, top } = await app.page.getByRole('log').evaluate((log) => {
      log.parentElement.scrollTop = 0
      const row = log.querySelectorAll('article')[3]
      return {
        text: /Entry \d+\./.exec(row.textContent)[0],
        top: Math.round(row.getBoundingClientRect().top),
      }
    })
    await app.message(`Entry ${parseInt(text.slice(6)) - 10}.`).waitFor()
    expect(Math.abs((await topOf(app.message(text))) - top)).toBeLessThanOrEqual(1)
  }
  expect(await app.page.getByRole('article').count()).toBeLessThanOrEqual(150)

  await app.page.getByRole('article').nth(30).press('End')
  await expect(app.message('Entry 5000.')).toBeFocused()
  await expect(app.message('Entry 5000.')).toBeInViewport()
})

test('a tall image keeps the view at the end, and leaves a reader above it alone', async ({
  pair,
  scratch,
}) => {
  const { app, bo, theirChatId } = await pair()
  const sendTall = (text) =>
    bo.send(theirChatId, {
      text,
      file: writeSample(scratch(), 'tall.png', png(300, 1200)),
      viewtype: 'Image',
    })
  for (let count = 1; count <= 3; count++) await sendTall(`Tall ${count}`)
  await expect(app.message('Tall 3').getByText('Tall 3')).toBeInViewport()
  await expect(app.message('Tall 3').getByRole('img').first()).toHaveJSProperty('complete', true)
  await expect(app.message('Tall 3')).toBeInViewport({ ratio: 0.99 })

  await scrollBy(app, -4)
  await bo.send(theirChatId, 'Still following')
  await expect(app.message('Still following')).toBeInViewport({ ratio: 0.99 })

  await scrollBy(app, -400)
  await app.button('Go to the newest message').waitFor()
  const before = await topOf(app.message('Tall 2'))
  await sendTall('Tall 4')
  await expect(app.chatRow('Bo')).toContainText('1 unread message')
  await app.message('Tall 4').waitFor()
  expect(await topOf(app.message('Tall 2'))).toBe(before)

  await app.openChat('Saved messages')
  await app.openChat('Bo')
  expect(await topOf(app.message('Tall 2'))).toBe(before)
})

test('what arrives while the window is unfocused waits at an unread marker', async ({ pair }) => {
  const { app, bo, theirChatId } = await pair()
  // Playwright makes every page believe that it has the focus.
  await app.page.evaluate(() => (document.hasFocus = () => false))
  for (let count = 1; count <= 40; count++) await bo.send(theirChatId, `Missed ${count}.`)
  await expect(app.chatRow('Bo')).toContainText('40 unread messages')
  await app.page.evaluate(() => delete document.hasFocus && dispatchEvent(new Event('focus')))
  await expect(app.chatRow('Bo')).toContainText(/[1-3]\d unread messages/)
  await expect(app.page.getByRole('heading', { name: 'New messages' })).toBeInViewport()
  await expect(app.message('Missed 1.')).toBeInViewport()
})
