import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../support/app.ts'
import { expect, test } from '../support/index.ts'
import { addWorkProfile, png, startGroup, upload, writeSample } from '../support/samples.ts'
import { appMessage, closeApp, startApp } from '../support/webxdc.ts'

const archives = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.tar.gz'))

for (const archive of archives) {
  test(`the data folder ${archive} opens whole`, async ({ launch, scratch }) => {
    const dataDir = scratch()
    execFileSync('tar', ['-xzf', join(import.meta.dirname, archive), '--no-same-owner', '-C', dataDir])
    const app = await launch({ dataDir })
    await expect(app.page.locator('body')).toHaveCSS('background-color', 'rgb(23, 28, 33)')
    await expect(app.chatRow('Walk').getByRole('img', { name: 'Pinned' })).toBeVisible()
    await expect(app.chatRow('Cy')).toContainText('Joining')
    expect(await app.page.evaluate(() => innerWidth)).toBe(1000)

    await app.openChat('Bo')
    await expect(app.message('Hello 🌊')).toBeVisible()
    await expect(app.message('A picture').locator('img')).toHaveJSProperty('naturalWidth', 40)
    await expect(app.composer).toHaveValue('Half a thought')
    await expect(app.page.getByText('Replying to Bo')).toBeVisible()
    const attachments = app.page.getByRole('list', { name: 'Attachments' })
    await expect(attachments.getByRole('listitem')).toHaveText([/photo.png/, /notes.txt/])
    await expect(attachments.locator('img')).toHaveJSProperty('naturalWidth', 20)
    const notes = await startApp(app, 'Notes')
    expect(await notes.evaluate('localStorage.note')).toBe('kept')
    await closeApp(app, notes)

    await app.openSettings('Links')
    await expect(app.dialog).toContainText('meet.example.org')
    await app.page.keyboard.press('Escape')
    await app.button(/^Work/).click()
    await expect(app.chatRow('Office')).toContainText(/figures/i)
    await expect(app.page.getByRole('alert')).toHaveCount(0)
  })
}

if (process.env['ESTUARY_WRITE_DATA_FOLDER']) {
  test('this version writes its data folder', async ({ pair, newPeer, relay, scratch }) => {
    const cy = await newPeer('Cy')
    const { app, bo, theirChatId, theirContactId, accountId } = await pair({
      prepare: (ana) => addWorkProfile(ana, relay),
    })
    await app.send('Hello 🌊')
    await bo.send(theirChatId, appMessage(scratch(), 'Notes'))
    await bo.send(theirChatId, {
      text: 'A picture',
      viewtype: 'Image',
      file: writeSample(scratch(), 'a.png', png(40, 30)),
    })
    const notes = await startApp(app, 'Notes')
    await notes.evaluate(`localStorage.note = 'kept'`)
    await closeApp(app, notes)
    await app.menu(app.message('A picture'), 'Reply')
    await app.button('Attach').click()
    await app.pickFiles(
      () => app.page.getByRole('menuitem', { name: 'Photo or video' }).click(),
      [upload('photo.png', png(20, 20)), upload('notes.txt', 'x')],
    )
    await app.button('Remove notes.txt').waitFor()
    await app.composer.fill('Half a thought')

    await startGroup(bo, 'Walk', [theirContactId])
    await app.openChat('Walk')
    await app.menu(app.chatRow('Walk'), 'Pin')
    await app.rpc.setConfig(accountId, 'ui.estuary.v1.video_chat', 'https://meet.example.org/$ROOM')
    await cy.goOffline()
    await app.handOver(await cy.invite())
    await app.dialog.getByRole('button', { name: /^Join/ }).click()
    await expect(app.chatRow('Cy')).toContainText('Joining')
    await app.invoke('app.changeSettings', { theme: 'dark' })
    await app.resize(1000, 700)
    await app.close()

    // Chromium's caches are left out. Of its folder, only the apps' storage is the user's data.
    const kept = [
      ...readdirSync(app.dataDir).filter((name) => name !== 'chromium' && name !== 'logs'),
      'chromium/Partitions',
    ]
    const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
    const archive = join(import.meta.dirname, `${version}.tar.gz`)
    expect(archives).not.toContain(`${version}.tar.gz`)
    execFileSync('tar', [
      '-czf',
      archive,
      '--exclude=*Cache',
      '--exclude=LOG*',
      '--owner=0',
      '--group=0',
      '-C',
      app.dataDir,
      ...kept,
    ])
  })
}
