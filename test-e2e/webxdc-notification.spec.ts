import { test } from './support/desktop-session.ts'
import { expect } from './support/index.ts'
import { appMessage, opened } from './support/webxdc.ts'

test('a notification opens the app at its href, and the app outlives a crash of the core', async ({
  pair,
  desktop,
  scratch,
}) => {
  const { app, bo, theirChatId } = await pair({ env: desktop.env })
  const id = await bo.send(theirChatId, appMessage(scratch(), 'Chess'))
  const fromBo = (update) => bo.rpc.sendWebxdcStatusUpdate(bo.accountId, id, JSON.stringify(update), null)
  await expect(app.button('Start Chess')).toBeVisible()
  await app.openChat('Saved messages')

  await fromBo({ payload: 'e4', info: 'Bo moved', href: '#move-1', notify: { '*': 'Your turn' } })
  await expect.poll(() => desktop.shown().join()).toContain('Your turn')
  const page = await opened(app, async () => desktop.click())
  expect(page.url()).toMatch(/\/index\.html#move-1$/)

  await page.evaluate('window.moves = [], webxdc.setUpdateListener(({ payload }) => moves.push(payload))')
  process.kill(await app.corePid(), 'SIGKILL')
  await fromBo({ payload: 'e5' })
  await expect.poll(() => page.evaluate('moves')).toEqual(['e4', 'e5'])
})
