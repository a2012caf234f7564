import { spawn } from 'node:child_process'
import { chmodSync, readdirSync } from 'node:fs'
import { dirname } from 'node:path'
import { attach, DEBUG_SWITCH, ownDesktop, whileRunning } from './package/processes.ts'
import { BASE_SWITCHES, ROOT } from './support/app.ts'
import { expect, test } from './support/index.ts'

test('the demo leads from sign-up to an answer, and leaves nothing behind', async ({ scratch }) => {
  const desktop = scratch()
  const temporary = scratch()
  // Under root, Dovecot runs as another user and has to get in.
  for (const folder of [temporary, dirname(temporary)]) chmodSync(folder, 0o711)
  const env = { ...ownDesktop(desktop), TMPDIR: temporary }
  const demo = spawn('npm', ['run', 'demo', '--', ...BASE_SWITCHES, DEBUG_SWITCH], { cwd: ROOT, env })

  await whileRunning(demo, async () => {
    const page = await attach(demo)
    await page.getByRole('dialog').getByLabel('Your name').fill('Ana')
    await page.keyboard.press('Enter')
    await page.getByRole('dialog').getByRole('button', { name: /^Join/ }).click()
    await expect(page.getByRole('article').filter({ hasText: 'I am Heron' })).toBeVisible()

    await page.getByRole('textbox', { name: 'Message', exact: true }).fill('Is anybody there?')
    await page.keyboard.press('Enter')
    await expect(page.getByRole('article').filter({ hasText: 'Got it!' })).toBeVisible()
  })

  expect(readdirSync(temporary).filter((name) => name.startsWith('estuary'))).toEqual([])
  expect(readdirSync(desktop)).toEqual([])
})
