import { expect, test } from './support/index.ts'
import { attach, opened } from './support/webxdc.ts'

const fillIn = (page, payload) =>
  page.evaluate(`new Promise((done) => {
    webxdc.setUpdateListener(done)
    webxdc.sendUpdate({ payload: '${payload}', summary: 'About ${payload}' })
  })`)

test('a tried app is sent with its own updates, and with the quote that the composer shows', async ({
  pair,
}) => {
  const { app, bo, theirChatId } = await pair()
  await bo.send(theirChatId, 'Where to?')
  const reply = () => app.menu(app.message('Where to?').first(), 'Reply')
  const tryPoll = async (payload) => fillIn(await opened(app, () => attach(app, 'Poll')), payload)

  let lastId = 0
  async function sendAndReceive() {
    await app.composer.press('Enter')
    const { id, quote } = await bo.waitForMessage((one) => one.viewType === 'Webxdc' && one.id > lastId)
    lastId = id
    const updates = async () => JSON.parse(await bo.rpc.getWebxdcStatusUpdates(bo.accountId, id, 0))
    return { quote: quote?.text, updates }
  }

  await test.step('a reply that is cancelled', async () => {
    await reply()
    await tryPoll('first')
    await app.composer.press('Escape')
    const { quote, updates } = await sendAndReceive()
    expect(quote).toBeUndefined()
    await expect.poll(updates).toMatchObject([{ payload: 'first', summary: 'About first' }])
  })

  await test.step('a reply that is chosen afterwards', async () => {
    await tryPoll('second')
    await reply()
    const { quote, updates } = await sendAndReceive()
    expect(quote).toBe('Where to?')
    await expect.poll(updates).toMatchObject([{ payload: 'second' }])
  })

  await test.step('a second poll in place of the first', async () => {
    await tryPoll('discarded')
    await attach(app, 'Poll')
    await expect(app.button('Remove poll.xdc')).toHaveCount(2)
    await app.button('Remove poll.xdc').first().click()
    await fillIn(await opened(app, () => app.button(/^Try/).click()), 'third')
    await app.restart()
    await app.openChat('Bo')
    await expect.poll((await sendAndReceive()).updates).toMatchObject([{ payload: 'third' }])
  })
})
