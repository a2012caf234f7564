import type { RawClient, T } from '@deltachat/jsonrpc-client'
import { UserError } from '@estuary/shared/errors'
import { safeFileName } from '@estuary/shared/files'
import { t } from '@estuary/shared/i18n'
import type { AppInfo, AppRef } from '@estuary/shared/ipc'
import { Archive } from './archive.ts'

const ICON_BYTES = 2 ** 20
const ICONS_KEPT = 40
const LINE_CHARS = 120
const RECENT = { apps: 24, searched: 200 }

export interface AppMessage extends AppRef {
  chatId: number
  file: string
  fileName: string
}

/** The core passes on texts of any length, with line breaks and marks that reorder what stands around them. */
export function oneLine(text: string | null): string {
  const clean = (text ?? '').slice(0, 4 * LINE_CHARS).replace(/\p{Bidi_Control}/gu, '')
  const characters = Array.from(clean.replace(/[\s\p{Cc}]+/gu, ' ').trim())
  return characters.slice(0, LINE_CHARS).join('') + (characters.length > LINE_CHARS ? '…' : '')
}

function toAppMessage(accountId: number, loaded: T.MessageLoadResult | undefined): AppMessage | undefined {
  if (loaded?.kind !== 'message' || loaded.viewType !== 'Webxdc' || !loaded.file) return undefined
  const { id, chatId, file, fileName } = loaded
  return { accountId, messageId: id, chatId, file, fileName: safeFileName(fileName ?? 'app.xdc') }
}

/** What is known of apps without running them. */
export class Catalogue {
  readonly #rpc: RawClient
  /** By file, which never changes. An entry also means that the archive has passed its checks. */
  readonly #icons = new Map<string, Promise<string | null>>()

  constructor(rpc: RawClient) {
    this.#rpc = rpc
  }

  /** The app that a message is, or that an info message belongs to. */
  async find({ accountId, messageId }: AppRef): Promise<AppMessage> {
    const load = async (id: number) => (await this.#rpc.getMessages(accountId, [id]))[id]
    let loaded = await load(messageId)
    if (loaded?.kind === 'message' && loaded.systemMessageType === 'WebxdcInfoMessage' && loaded.parentId)
      loaded = await load(loaded.parentId)
    const app = toAppMessage(accountId, loaded)
    if (!app) throw new UserError(t('webxdc.gone'))
    return app
  }

  async describe(app: AppMessage): Promise<AppInfo> {
    // First, since the core would unpack a manifest of any size.
    const icon = await this.#checkedIcon(app)
    const info = await this.#rpc.getWebxdcInfo(app.accountId, app.messageId)
    return {
      icon,
      name: oneLine(info.name) || app.fileName,
      document: oneLine(info.document),
      summary: oneLine(info.summary),
      sourceCodeUrl: /^https?:\/\//i.test(info.sourceCodeUrl ?? '') ? (info.sourceCodeUrl ?? '') : '',
    }
  }

  async recent(accountId: number): Promise<(AppRef & AppInfo)[]> {
    const ids = (await this.#rpc.getChatMedia(accountId, null, 'Webxdc', null, null)).slice(-RECENT.searched)
    const messages = await this.#rpc.getMessages(accountId, ids)
    // The core names a file by its hash, so copies of one app share it.
    const different = ids
      .toReversed()
      .flatMap((id) => toAppMessage(accountId, messages[id]) ?? [])
      .filter((app, index, all) => all.findIndex(({ file }) => file === app.file) === index)
    const described = await Promise.allSettled(
      different
        .slice(0, RECENT.apps)
        .map(async (app) => ({ accountId, messageId: app.messageId, ...(await this.describe(app)) })),
    )
    return described.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []))
  }

  #checkedIcon(app: AppMessage): Promise<string | null> {
    const icon = this.#icons.get(app.file) ?? this.#loadIcon(app)
    this.#icons.set(app.file, icon)
    icon.catch(() => this.#icons.delete(app.file))
    const [oldest] = this.#icons.keys()
    if (oldest && this.#icons.size > ICONS_KEPT) this.#icons.delete(oldest)
    return icon
  }

  async #loadIcon({ accountId, messageId, file, fileName }: AppMessage): Promise<string | null> {
    const archive = await Archive.open(file, fileName)
    try {
      const path = ['icon.png', 'icon.jpg'].find((name) => archive.sizeOf(name) !== undefined)
      if (!path || (archive.sizeOf(path) ?? 0) > ICON_BYTES) return null
      // Reading it proves its size. The core then refuses other formats, and images too large to decode.
      await archive.read(path)
      const base64 = await this.#rpc.getWebxdcBlob(accountId, messageId, path)
      return `data:image/${path === 'icon.png' ? 'png' : 'jpeg'};base64,${base64}`
    } catch {
      return null
    } finally {
      archive.close()
    }
  }
}
