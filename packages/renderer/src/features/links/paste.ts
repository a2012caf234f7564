import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { LIMITS } from '@estuary/shared/limits'
import { isForEstuary, parseLink } from '@estuary/shared/links'
import { readVcards } from '@estuary/shared/vcard'
import { readBytes } from '../../core/files.ts'
import { enqueueLink, openLink } from '../../core/link-queue.ts'
import { selectProfile } from '../../core/navigation.ts'
import { attempt } from '../../ui/toasts.tsx'
import { scanIfObvious, scanImage } from '../scanner/index.ts'

const isImage = (file: File) => file.type.startsWith('image/')

/** A field keeps what is pasted into it. One that has the focus by default can let links pass with `data-passes-links`. */
function keepsText(target: EventTarget | null, text: string): boolean {
  if (!(target instanceof Element) || !target.matches(':read-write')) return false
  // A search field would turn the breaks of a wrapped link into spaces.
  if (target.matches('[type=search]') && text.trim().includes('\n')) return !isForEstuary(text)
  return !target.matches('[data-passes-links]') || parseLink(text).kind === 'text'
}

/** Reads what is pasted or dropped where nothing else has a use for it. */
export function watchPasteAndDrop(): void {
  // Text that is dragged within the window, say by a slip of the mouse, is nothing that the user brought.
  let isOwnDrag = false
  window.addEventListener('dragstart', (event) => (isOwnDrag = !event.defaultPrevented))
  window.addEventListener('dragend', () => (isOwnDrag = false))

  window.addEventListener('paste', (event) => take(event, event.clipboardData))
  window.addEventListener('dragover', (event) => isOwnDrag || event.preventDefault())
  window.addEventListener('drop', (event) => isOwnDrag || take(event, event.dataTransfer))
  window.addEventListener('drop', (event) => isOwnDrag || lookBeforeAttaching(event), { capture: true })
}

const passedOn = new WeakSet<Event>()

/** The whole conversation attaches what is dropped on it. Outside the composer, an image with a code is read instead. */
function lookBeforeAttaching(event: DragEvent): void {
  const [file, ...others] = Array.from(event.dataTransfer?.files ?? [])
  const { target } = event
  if (!file || others.length > 0 || !isImage(file) || passedOn.has(event)) return
  if (!(target instanceof Element) || target.closest('[data-composer]')) return
  event.preventDefault()
  event.stopPropagation()
  target.dispatchEvent(new DragEvent('dragleave', { bubbles: true }))

  // The target itself may be gone by then: the message list drops rows as it scrolls.
  const path = event.composedPath()
  attempt(async () => {
    if (await scanIfObvious(file)) return
    const dataTransfer = new DataTransfer()
    dataTransfer.items.add(file)
    const again = new DragEvent('drop', { bubbles: true, cancelable: true, dataTransfer })
    passedOn.add(again)
    path.find((node) => node instanceof Element && node.isConnected)?.dispatchEvent(again)
  })
}

function take(event: Event, data: DataTransfer | null): void {
  if (!data || event.defaultPrevented) return
  const files = Array.from(data.files)
  const text = data.getData('text/plain') || data.getData('text/uri-list')
  if (text && keepsText(event.target, text)) return
  event.preventDefault()
  // Office programs add a picture of the text that was copied.
  if (files.length > 0 && !isForEstuary(text)) attempt(() => openFiles(files))
  else if (text.trim()) openLink(text)
}

async function openFiles(files: File[]): Promise<void> {
  const failures: unknown[] = []
  for (const file of files) await openFile(file).catch((error: unknown) => failures.push(error))
  if (failures.length > 0) throw failures[0]
}

async function openFile(file: File): Promise<void> {
  if (isImage(file)) await scanImage(file)
  else if (/\.(?:vcf|vcard)$/i.test(file.name)) await openVcardFile(file)
  else throw new UserError(t('links.unknownFile', { name: file.name }))
}

/** The prompt starts with the profile on screen, and lets the user pick another. */
export async function importVcardFile(accountId: number, file: File): Promise<void> {
  selectProfile(accountId)
  await openVcardFile(file)
}

async function openVcardFile(file: File): Promise<void> {
  enqueueLink(readVcards(await readBytes(file, LIMITS.vcardBytes)))
}
