import { readdir, rm } from 'node:fs/promises'
import { basename, join } from 'node:path'
import type { RawClient } from '@deltachat/jsonrpc-client'
import type { AppRef } from '@estuary/shared/ipc'
import type { Session } from 'electron'
import type { AppMessage } from './catalogue.ts'
import { lockSession } from './sandbox.ts'
import type { Site } from './serve.ts'
import { keyOf, rootOf } from './urls.ts'

const FOLDER = /^webxdc-v1-(\d+)-(\d+)-[\da-f]+$/

/** With the file in the name, an app inherits nothing when an accounts folder is swapped and ids repeat. */
export function partitionOf(app: AppMessage): string {
  // Node's crypto module takes a while to load, and launching does not need it.
  const file = process
    .getBuiltinModule('node:crypto')
    .createHash('sha256')
    .update(basename(app.file))
    .digest('hex')
    .slice(0, 12)
  return `persist:webxdc-v1-${keyOf(app)}-${file}`
}

/** Those whose message, chat or profile has been deleted. */
export async function findDeleted<App extends AppRef>(rpc: RawClient, apps: App[]): Promise<App[]> {
  if (apps.length === 0) return []
  const existing = new Set<string>()
  for (const accountId of await rpc.getAllAccountIds()) {
    const ids = apps.filter((app) => app.accountId === accountId).map((app) => app.messageId)
    if (ids.length === 0) continue
    for (const messageId of await rpc.getExistingMsgIds(accountId, ids))
      existing.add(keyOf({ accountId, messageId }))
  }
  return apps.filter((app) => !existing.has(keyOf(app)))
}

/** The Chromium partitions in which apps keep their data. */
export class Storage {
  readonly #folder: string
  /** Electron never ends a session, so each is set up once. */
  readonly #sessions = new Map<string, Promise<Session>>()

  constructor(chromiumFolder: string) {
    this.#folder = join(chromiumFolder, 'Partitions')
  }

  async prepare(app: AppMessage, site: () => Site | undefined): Promise<void> {
    const partition = partitionOf(app)
    const session = this.#sessions.get(partition) ?? lockSession(partition, rootOf(app), site)
    this.#sessions.set(partition, session)
    await session
  }

  async list(): Promise<(AppRef & { name: string })[]> {
    return (await readdir(this.#folder).catch(() => [])).flatMap((name) => {
      const [, accountId, messageId] = FOLDER.exec(name) ?? []
      return accountId ? [{ name, accountId: Number(accountId), messageId: Number(messageId) }] : []
    })
  }

  /** Where the system keeps open files from being deleted, the emptied folder goes after the next start. */
  async remove(name: string): Promise<void> {
    await (await this.#sessions.get(`persist:${name}`))?.clearStorageData()
    await rm(join(this.#folder, name), { recursive: true, force: true, maxRetries: 2 })
  }
}
