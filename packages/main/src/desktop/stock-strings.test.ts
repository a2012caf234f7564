import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { C } from '@deltachat/jsonrpc-client'
import { Core } from '@estuary/core-host'
import { LANGUAGES, setLanguage, stockTexts, t } from '@estuary/shared/i18n'
import { expect, onTestFinished, test } from 'vitest'
import { stockStrings } from './stock-strings.ts'

test('each stock text is named after a constant of the core', async () => {
  const names = Object.keys(await stockTexts()).filter((name) => /^[A-Z]/.test(name))
  expect(names.filter((name) => !(`DC_STR_${name}` in C))).toEqual([])
})

test('the real core takes and uses the texts of every language', { timeout: 60_000 }, async () => {
  const folder = mkdtempSync(join(tmpdir(), 'estuary-stock-'))
  const core = new Core({ accountsDir: join(folder, 'accounts') })
  onTestFinished(() => core.stop().then(() => rmSync(folder, { recursive: true })))
  core.start()
  const { rpc } = core
  const accountId = await rpc.addAccount()
  const chatId = await rpc.createChatByContactId(accountId, C.DC_CONTACT_ID_SELF)
  for (const language of Object.keys(LANGUAGES)) {
    await setLanguage({ language, locale: language })
    await rpc.setStockStrings(await stockStrings())
    expect((await rpc.getBasicChatInfo(accountId, chatId)).name).toBe(t('stock.SAVED_MESSAGES'))
  }
})
