import { join } from 'node:path'
import { safeFileName } from '@estuary/shared/files'
import type { ArgumentOf } from '@estuary/shared/ipc'
import { app, dialog } from 'electron'
import type { MainWindow } from '../windows/main-window.ts'

export async function choosePath(
  window: MainWindow,
  { kind, title, extensions }: ArgumentOf<'files.choose'>,
): Promise<string | null> {
  const { filePaths } = await dialog.showOpenDialog(window.open(), {
    title,
    properties: kind === 'file' ? ['openFile'] : ['openDirectory', 'createDirectory'],
    filters: extensions ? [{ name: title, extensions }] : [],
  })
  return filePaths[0] ?? null
}

export async function saveAs(
  window: MainWindow,
  name: string,
  write: (path: string) => Promise<void>,
): Promise<string | null> {
  const { canceled, filePath } = await dialog.showSaveDialog(window.open(), {
    defaultPath: join(app.getPath('downloads'), safeFileName(name)),
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  })
  if (canceled || !filePath) return null
  await write(filePath)
  return filePath
}
