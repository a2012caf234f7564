import type { T } from '@deltachat/jsonrpc-client'
import { mailUrl } from '@estuary/shared/files'
import { t } from '@estuary/shared/i18n'
import { cutTextOf, fullTextOf } from '@estuary/shared/text'
import { useState } from 'react'
import { rpc } from '../../core/client.ts'
import { Dialog } from '../../ui/Dialog.tsx'
import { showDialog } from '../../ui/dialogs.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { RichText } from '../text/index.ts'
import styles from './parts.module.css'
import { useScene } from './scene.ts'

function showMail(accountId: number, message: T.Message) {
  const title = message.subject || t('message.fullMail')
  return showDialog((close) => (
    <Dialog title={title} size="large" onClose={close}>
      <p className={`muted ${styles.mailNote}`}>{t('message.mailIsolated')}</p>
      <iframe
        title={title}
        sandbox="allow-popups"
        src={mailUrl(accountId, message.id)}
        className={styles.mail}
      />
    </Dialog>
  ))
}

export function MessageText({ message }: { message: T.Message }) {
  const { chat, ownName } = useScene()
  const [whole, setWhole] = useState<string | null>(null)
  const start = cutTextOf(message)

  async function toggle() {
    if (whole !== null) return setWhole(null)
    const text = await fullTextOf(rpc, chat.accountId, message)
    // Without a longer plain text, the rest exists only as a page.
    if (text === message.text) await showMail(chat.accountId, message)
    else setWhole(text)
  }

  const text = <RichText text={whole ?? (start === null ? message.text : `${start} …`)} ownName={ownName} />
  if (!message.hasHtml) return text
  return (
    <div className={styles.long}>
      {text}
      <button
        type="button"
        aria-expanded={start === null ? undefined : whole !== null}
        onClick={() => attempt(toggle)}
      >
        {t(start === null ? 'message.fullMail' : whole === null ? 'message.showMore' : 'message.showLess')}
      </button>
    </div>
  )
}
