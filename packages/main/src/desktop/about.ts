import { readFile } from 'node:fs/promises'
import { type } from 'node:os'
import { join } from 'node:path'
import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { app, shell } from 'electron'
import * as v from 'valibot'
import { makePrivateFolder } from '../app/paths.ts'
import type { Services } from '../app/services.ts'

const fallbackPackage = v.object({ estuaryRuntime: v.literal('fallback') })

async function isFallbackRuntime(): Promise<boolean> {
  if (process.env['ESTUARY_RUNTIME'] === 'fallback') return true
  return v.is(fallbackPackage, JSON.parse(await readFile(join(app.getAppPath(), 'package.json'), 'utf8')))
}

export function setUpAbout({ ipc, paths }: Services): void {
  ipc.handle('desktop.about', async () => ({
    versions: {
      estuary: app.getVersion(),
      electron: process.versions.electron,
      chromium: process.versions.chrome,
      system: `${type()} ${process.getSystemVersion()} (${process.arch})`,
    },
    isFallbackRuntime: await isFallbackRuntime(),
    dataFolder: paths.data,
    logFolder: paths.logs,
  }))
  ipc.handle('desktop.openLogs', async () => {
    // The folder appears with the first line of the log.
    makePrivateFolder(paths.logs)
    const failure = await shell.openPath(paths.logs)
    if (failure) throw new UserError(t('desktop.openLogsFailed', { path: paths.logs }), failure)
  })
}
