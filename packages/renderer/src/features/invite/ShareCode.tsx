import { t } from '@estuary/shared/i18n'
import { Copy, Download, Link } from 'lucide-react'
import type { ReactNode } from 'react'
import { invoke } from '../../core/bridge.ts'
import { useQuery } from '../../core/query.ts'
import { Button } from '../../ui/Button.tsx'
import { copyText } from '../../ui/copy.ts'
import { ErrorNote } from '../../ui/feedback.tsx'
import { attempt, toast } from '../../ui/toasts.tsx'
import styles from './invite.module.css'
import { drawQrCode, type QrDrawing, toPng } from './qr-code.ts'

interface Props {
  text: string
  /** Offers the code as an image too, saved under this name. */
  imageName?: string
  copyLabel?: string
  /** Stands between the code and its buttons. */
  children?: ReactNode
}

async function copyImage(drawing: QrDrawing): Promise<void> {
  await navigator.clipboard.write([new ClipboardItem({ 'image/png': await toPng(drawing) })])
  toast(t('common.copied'))
}

async function saveImage(drawing: QrDrawing, name: string): Promise<void> {
  const bytes = new Uint8Array(await (await toPng(drawing)).arrayBuffer())
  if (await invoke('files.saveBytes', { name: `${name}.png`, bytes })) toast(t('invite.saved'))
}

/** A QR code with the ways to pass it on. It is black on white in every theme, since many scanners need that. */
export function ShareCode({ text, imageName, copyLabel = t('invite.copyLink'), children }: Props) {
  const { value: drawing, error } = useQuery([text], () => drawQrCode(text))
  const size = drawing?.size ?? 1
  return (
    <>
      <ErrorNote error={error} />
      {!error && (
        <svg
          role="img"
          aria-label={t('invite.code')}
          aria-busy={!drawing}
          viewBox={`0 0 ${size} ${size}`}
          className={styles.code}
        >
          <path d={drawing?.path} />
        </svg>
      )}
      {children}
      <div className={styles.share}>
        <Button variant="primary" icon={Link} onClick={() => attempt(() => copyText(text))}>
          {copyLabel}
        </Button>
        {drawing && imageName && (
          <>
            <Button icon={Copy} onClick={() => attempt(() => copyImage(drawing))}>
              {t('invite.copyImage')}
            </Button>
            <Button icon={Download} onClick={() => attempt(() => saveImage(drawing, imageName))}>
              {t('invite.saveImage')}
            </Button>
          </>
        )}
      </div>
    </>
  )
}
