import { expect, expectAccessible, test } from './support/index.ts'
import { attach, closeApp, opened, startApp } from './support/webxdc.ts'

test('two instances converge on a poll, also over votes cast while it was closed', async ({
  seed,
  launch,
}) => {
  let boDir = ''
  const anaDir = await seed('Ana', async (ana) => (boDir = await seed('Bo', (bo) => ana.meet(bo))))
  const [ana, bo] = await Promise.all([launch({ dataDir: anaDir }), launch({ dataDir: boDir })])
  await Promise.all([ana.openChat('Bo'), bo.openChat('Ana')])
  const option = (page, name) => page.getByRole('listitem').filter({ hasText: name })
  const vote = (page, name) => option(page, name).getByRole('button').click()
  const results = (page) => page.getByRole('listitem')

  // It is filled in while it is a draft, and goes on running when it is sent.
  const anaPoll = await opened(ana, () => attach(ana, 'Poll'))
  await anaPoll.getByLabel('Question').fill('Where do we meet?')
  await anaPoll.getByLabel('Option 1').fill('Harbour')
  await anaPoll.getByLabel('Option 2').fill('Dunes')
  await expectAccessible(anaPoll)
  await anaPoll.getByRole('button', { name: 'Create poll' }).click()
  await expect(results(anaPoll)).toHaveText([/Harbour/, /Dunes/])
  await ana.button('Go to draft').click()
  await ana.page.keyboard.press('Enter')
  await expect(ana.button('Go to draft')).toBeHidden()

  const card = bo.message('Where do we meet?').first()
  await expect(card).toContainText('No votes yet')
  await expect(card.locator('img[src^="data:image/png"]')).toHaveJSProperty('naturalWidth', 192)
  let boPoll = await startApp(bo, 'Poll')
  await vote(boPoll, 'Dunes')
  await expect(option(anaPoll, 'Dunes')).toHaveText(/100%\s+Bo/)

  await closeApp(bo, boPoll)
  await vote(anaPoll, 'Dunes')
  await expect(option(anaPoll, 'Dunes')).toContainText('Ana, Bo')
  await vote(anaPoll, 'Harbour')
  await expect(card).toContainText('2 votes')
  boPoll = await opened(bo, () => bo.button(/Ana voted on/).click())
  for (const page of [anaPoll, boPoll])
    await expect(results(page)).toHaveText([/Harbour\s+50%\s+Ana/, /Dunes\s+50%\s+Bo/])
  await expectAccessible(boPoll)
  await expectAccessible(bo.page)

  // The checklist, beside the poll that is still open.
  const anaList = await opened(ana, () => attach(ana, 'Checklist'))
  await anaList.getByLabel('New item').fill('<b>Boots</b>')
  await anaList.getByRole('button', { name: 'Add' }).click()
  await expect(anaList.getByRole('status')).toHaveText('0 of 1 done')
  await ana.composer.press('Enter')
  const boList = await startApp(bo, 'Checklist')
  await boList.getByRole('checkbox', { name: '<b>Boots</b>' }).click()
  await expect(anaList.getByRole('checkbox')).toBeChecked()
  await expect(ana.message('Checklist').first()).toContainText('1 of 1 done')
  await expectAccessible(anaList)
})
