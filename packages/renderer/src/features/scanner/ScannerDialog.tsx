import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { isForEstuary } from '@estuary/shared/links'
import { ClipboardPaste, ImageIcon, Monitor } from 'lucide-react'
import { useEffect, useRef } from 'react'
import { useLinkQueue } from '../../core/link-queue.ts'
import { pickFiles } from '../../lib/pick-files.ts'
import { useAction } from '../../lib/use-action.ts'
import { Button } from '../../ui/Button.tsx'
import { Dialog } from '../../ui/Dialog.tsx'
import { ErrorNote, ProgressBar } from '../../ui/feedback.tsx'
import { Camera } from './Camera.tsx'
import { openCodes } from './choose-code.tsx'
import { codesInFile, codesOnScreen } from './read-image.ts'
import styles from './scanner.module.css'

export interface ScannerText {
  title?: string
  hint?: string
}

async function fromClipboard(): Promise<string[]> {
  const text = await navigator.clipboard.readText()
  const image = (await navigator.clipboard.read()).find(({ types }) => types.includes('image/png'))
  if (image && !isForEstuary(text))
    return codesInFile(new File([await image.getType('image/png')], t('scanner.clipboard')))
  if (!text.trim()) throw new UserError(t('scanner.clipboardEmpty'))
  return [text]
}

async function fromFile(): Promise<string[]> {
  const [file] = await pickFiles({ accept: 'image/*' })
  return file ? codesInFile(file) : []
}

export function ScannerDialog({
  title = t('scanner.title'),
  hint = t('scanner.hint'),
  close,
}: ScannerText & { close: () => void }) {
  const isOpen = useRef(true)
  function leave() {
    isOpen.current = false
    close()
  }
  function found(codes: string[]) {
    // A slow image can finish after the camera has found a code, or after the user has given up.
    if (codes.length === 0 || !isOpen.current) return
    leave()
    void openCodes(codes)
  }
  const read = useAction(async (source: () => Promise<string[]>) => found(await source()))
  // A link that is pasted or dropped meanwhile is what the user came for.
  useEffect(() => useLinkQueue.subscribe((now, before) => now.links.length > before.links.length && leave()))

  return (
    <Dialog title={title} onClose={leave}>
      <p className="muted">{hint}</p>
      <Camera onCodes={found} />
      <div className={styles.sources}>
        <Button icon={ClipboardPaste} onClick={() => read.run(fromClipboard)}>
          {t('scanner.paste')}
        </Button>
        <Button icon={ImageIcon} onClick={() => read.run(fromFile)}>
          {t('scanner.file')}
        </Button>
        <Button icon={Monitor} onClick={() => read.run(codesOnScreen)}>
          {t('scanner.screen')}
        </Button>
      </div>
      {read.busy && <ProgressBar label={t('scanner.reading')} />}
      <ErrorNote error={read.error} />
    </Dialog>
  )
}
