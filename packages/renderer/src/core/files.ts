import type { Attachment } from '@estuary/shared/drafts'
import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { LIMITS } from '@estuary/shared/limits'
import { invoke } from './bridge.ts'

/** The bytes of a file that the user brought, or an error that names it and the cause. */
export async function readBytes(file: File, limit: number): Promise<Uint8Array<ArrayBuffer>> {
  if (file.size > limit) throw new UserError(t('files.tooLarge', { name: file.name, limit: limit / 2 ** 20 }))
  try {
    return new Uint8Array(await file.arrayBuffer())
  } catch (error) {
    throw new UserError(t('files.unreadable', { name: file.name }), error)
  }
}

/** Hands a copy to main. Its path may then be given to the core. */
export async function stageFile(file: File): Promise<Attachment> {
  const bytes = await readBytes(file, LIMITS.attachmentBytes)
  if (bytes.length === 0) throw new UserError(t('files.empty', { name: file.name }))
  return invoke('files.stage', { name: file.name, bytes })
}
