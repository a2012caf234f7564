import { readFile, stat } from 'node:fs/promises'
import { basename, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Attachment } from '@estuary/shared/drafts'
import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { LIMITS } from '@estuary/shared/limits'
import { app } from 'electron'
import type { Services } from '../app/services.ts'

/** File managers pass a path or a file URL. One letter before a colon is a Windows drive, more are a link's scheme. */
const isAppFile = (input: string) => /\.xdc$/i.test(input) && !/^(?!file:)[a-z][\w+.-]+:/i.test(input)

async function readAppFile(path: string): Promise<Uint8Array> {
  const name = basename(path)
  try {
    const file = await stat(path)
    if (!file.isFile()) throw new Error('Not a regular file')
    if (file.size <= LIMITS.attachmentBytes) return await readFile(path)
  } catch (error) {
    throw new UserError(t('files.unreadable', { name }), error)
  }
  throw new UserError(t('files.tooLarge', { name, limit: LIMITS.attachmentBytes / 2 ** 20 }))
}

/** Stages each .xdc file that the system asks Estuary to open. */
export function watchOpenedFiles(
  { invoked, attachments, problems }: Services,
  onStaged: (attachment: Attachment) => void,
): void {
  async function stage(input: string, cwd: string): Promise<void> {
    const path = /^file:/i.test(input) ? fileURLToPath(input) : resolve(cwd, input)
    await app.whenReady()
    onStaged(await attachments.stage(basename(path), await readAppFile(path)))
  }
  const open = (inputs: string[], cwd: string) => {
    for (const input of inputs.filter(isAppFile)) stage(input, cwd).catch(problems.report)
  }
  invoked.on(({ inputs, cwd }) => open(inputs, cwd))
  // macOS passes files this way and not as arguments.
  app.on('open-file', (event, path) => {
    event.preventDefault()
    open([path], '/')
  })
}
