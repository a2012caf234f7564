import type { Draft } from '@estuary/shared/drafts'
import { t } from '@estuary/shared/i18n'
import type { AppRequest } from '@estuary/shared/ipc'
import { parseLink } from '@estuary/shared/links'
import { invoke } from '../../core/bridge.ts'
import { openChat, useView } from '../../core/navigation.ts'
import { Button } from '../../ui/Button.tsx'
import { copyText } from '../../ui/copy.ts'
import { Dialog } from '../../ui/Dialog.tsx'
import { showDialog } from '../../ui/dialogs.tsx'
import { Note } from '../../ui/feedback.tsx'
import { addToDraft } from '../drafts/index.ts'
import { openLink } from '../links/index.ts'
import { pickChat } from '../pickers/index.ts'
import styles from './parts.module.css'
import { uncoverChat } from './store.ts'

export async function ask(request: Exclude<AppRequest, { kind: 'show' }>): Promise<void> {
  switch (request.kind) {
    case 'link':
      return followLink(request.name, request.url)
    case 'share': {
      const { accountId, name, text, attachments } = request
      return draftInChosenChat(t('webxdc.shareTo', { name }), accountId, { text, attachments })
    }
    case 'openFile': {
      const title = t('webxdc.sendFileTo', { name: request.attachment.name })
      return draftInChosenChat(title, await someProfile(), { attachments: [request.attachment] })
    }
  }
}

/** A file that is opened before the first sign-up waits for it. */
function someProfile(): Promise<number> {
  return new Promise((resolve) => {
    const stop = useView.subscribe(check)
    function check() {
      const { accountId } = useView.getState()
      if (accountId === null) return
      stop()
      resolve(accountId)
    }
    check()
  })
}

async function draftInChosenChat(title: string, accountId: number, content: Partial<Draft>): Promise<void> {
  const chat = await pickChat({ title, accountId, allProfiles: true })
  if (!chat) return
  openChat(chat.accountId, chat.chatId)
  uncoverChat()
  addToDraft(chat, content)
}

/** Invites, mail addresses and the like have their own confirmation. */
export async function followLink(name: string, address: string): Promise<void> {
  if (parseLink(address).kind !== 'url' || !/^https?:/i.test(address)) return openLink(address)
  // Parsed, the host is in punycode, so that it cannot pass for another.
  const url = new URL(address)
  const choice = await showDialog<'copy' | 'open'>((close) => (
    <LinkDialog name={name} url={url} close={close} />
  ))
  if (choice === 'copy') await copyText(url.href)
  if (choice === 'open') await invoke('app.openExternal', url.href)
}

function LinkDialog({
  name,
  url,
  close,
}: {
  name: string
  url: URL
  close: (choice?: 'copy' | 'open') => void
}) {
  const path = url.pathname + url.search + url.hash
  const login = url.username || url.password ? `${url.username}:${url.password}@` : ''
  return (
    <Dialog
      title={t('webxdc.linkTitle')}
      onClose={() => close()}
      actions={
        <>
          {/* The app chooses the moment, so a key that was meant for it must not open the link. */}
          <Button data-autofocus onClick={() => close()}>
            {t('common.cancel')}
          </Button>
          <Button onClick={() => close('copy')}>{t('webxdc.linkCopy')}</Button>
          <Button variant="primary" onClick={() => close('open')}>
            {t('webxdc.linkOpen')}
          </Button>
        </>
      }
    >
      <p>{t('webxdc.linkIntro', { name })}</p>
      <p className={styles.address} dir="ltr" tabIndex={0}>
        {`${url.protocol}//${login}`}
        <strong>{url.host}</strong>
        {path}
      </p>
      <Note tone="warning">{t('webxdc.linkWarning')}</Note>
    </Dialog>
  )
}
