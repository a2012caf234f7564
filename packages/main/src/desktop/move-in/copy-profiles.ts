import { existsSync } from 'node:fs'
import { mkdir, rename, rm } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import type { RawClient } from '@deltachat/jsonrpc-client'
import { Core } from '@estuary/core-host'
import { fromProblem, type Problem, toProblem, UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import type { MoveInResult } from '@estuary/shared/ipc'
import { copyFiles, planCopy } from './copy-files.ts'
import { findNewer } from './database-version.ts'
import { isInUse, profileFolders } from './installations.ts'

interface Job {
  /** Delta Chat's accounts folder, which is only read. */
  source: string
  /** A folder for the copies, on the same disk as the app's profiles. It is removed afterwards. */
  staging: string
  /** The app's core, and its program. */
  rpc: RawClient
  binary?: string
  signal: AbortSignal
  report: (share: number) => void
}

async function refuseIfRunning(source: string): Promise<void> {
  if (await isInUse(source)) throw new UserError(t('moveIn.running'))
}

/** Copies the profiles, tries each in a core of its own, and hands only the sound ones to the app's. */
export async function copyProfiles(job: Job): Promise<MoveInResult> {
  const { source, staging, signal } = job
  const removeStaging = () => rm(staging, { recursive: true, force: true, maxRetries: 3 })
  const copyOf = (folder: string) => join(staging, 'copies', basename(folder))
  await refuseIfRunning(source)
  await removeStaging()
  try {
    const folders = await profileFolders(source)
    const plans = await Promise.all(folders.map((folder) => planCopy(folder, copyOf(folder))))
    await copyFiles(plans.flat(), signal, job.report)
    // Had it started meanwhile, the copy of a database could be torn.
    await refuseIfRunning(source)

    const sound: string[] = []
    const skipped: Problem[] = []
    for (const folder of folders) {
      signal.throwIfAborted()
      try {
        const tried = await tryProfile(job, copyOf(folder))
        if (tried) sound.push(tried)
      } catch (error) {
        const known = toProblem(error)
        skipped.push({ ...known, message: known.message ?? t('moveIn.unreadable', { path: folder }) })
      }
    }
    if (sound.length === 0) throw skipped[0] ? fromProblem(skipped[0]) : new UserError(t('moveIn.nothing'))
    signal.throwIfAborted()
    for (const folder of sound) await moveInto(job.rpc, folder)
    return { copied: sound.length, skipped }
  } finally {
    await removeStaging()
  }
}

/** Moves a profile's folder into a core's care. */
async function moveInto(rpc: RawClient, folder: string): Promise<{ accountId: number; folder: string }> {
  await mkdir(join(folder, 'dc.db-blobs'), { recursive: true })
  const accountId = await rpc.migrateAccount(join(folder, 'dc.db'))
  const blobs = await rpc.getBlobDir(accountId)
  if (!blobs) throw new Error('The profile has no folder for its files')
  const moved = dirname(blobs)
  // The core moves only its database and its blobs.
  if (existsSync(join(folder, 'stickers'))) await rename(join(folder, 'stickers'), join(moved, 'stickers'))
  return { accountId, folder: moved }
}

/** Returns where the profile is afterwards, or nothing for one whose sign-up was never finished. The trial core stays offline. */
async function tryProfile({ binary }: Job, copy: string): Promise<string | undefined> {
  const core = new Core({ accountsDir: `${copy}-trial`, binary, timing: { backoffMs: [] } })
  core.start()
  try {
    const { accountId, folder } = await moveInto(core.rpc, copy)
    const newer = await findNewer(core.rpc, accountId)
    if (newer) throw new UserError(t('moveIn.newer', { name: newer.name }), newer.details)
    const failure = await core.rpc.getMigrationError(accountId)
    if (failure) throw new Error(failure)
    if (!(await core.rpc.isConfigured(accountId))) return undefined
    // The core's multi-device mode: it leaves mail on the server, and sends the other device a copy of its own.
    await core.rpc.setConfig(accountId, 'bcc_self', '1')
    // A change of name, even to the same, goes to the other devices. That is how the original learns that there is one.
    // Only a string is passed on, so a profile without a name gets an empty one.
    const name = await core.rpc.getConfig(accountId, 'displayname')
    await core.rpc.setConfig(accountId, 'displayname', name ?? '')
    return folder
  } finally {
    await core.stop()
  }
}
