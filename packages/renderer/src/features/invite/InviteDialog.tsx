import { t } from '@estuary/shared/i18n'
import { Ban, ScanLine } from 'lucide-react'
import { useChat } from '../../core/caches.ts'
import { rpc } from '../../core/client.ts'
import { profileName, useProfile } from '../../core/profiles.ts'
import { useQuery } from '../../core/query.ts'
import { Button } from '../../ui/Button.tsx'
import { Dialog } from '../../ui/Dialog.tsx'
import { confirm } from '../../ui/dialogs.tsx'
import { ErrorNote, Spinner } from '../../ui/feedback.tsx'
import { attempt, toast } from '../../ui/toasts.tsx'
import { showScanner } from '../scanner/index.ts'
import styles from './invite.module.css'
import { ShareCode } from './ShareCode.tsx'

export function InviteDialog({
  accountId,
  chatId,
  close,
}: {
  accountId: number
  chatId: number | null
  close: () => void
}) {
  const profile = useProfile(accountId)
  const chat = useChat(accountId, chatId)
  const {
    value: link,
    error,
    reload,
  } = useQuery([accountId, chatId], () => rpc.getChatSecurejoinQrCode(accountId, chatId))
  const to = chatId === null ? 'contact' : chat?.chatType === 'OutBroadcast' ? 'channel' : 'group'
  const name = chatId === null && profile ? profileName(profile) : (chat?.name ?? '')

  async function withdraw(text: string) {
    const question = { title: t('invite.withdrawTitle'), body: t('invite.withdrawBody') }
    if (!(await confirm({ ...question, action: t('invite.withdraw'), danger: true }))) return
    // The same call revives an invite that another device has withdrawn meanwhile.
    if ((await rpc.checkQr(accountId, text)).kind.startsWith('withdraw'))
      await rpc.setConfigFromQr(accountId, text)
    reload()
    toast(t('invite.replaced'))
  }
  function scan() {
    close()
    attempt(showScanner)
  }

  return (
    <Dialog title={t(chatId === null ? 'invite.title' : 'invite.titleFor', { name })} onClose={close}>
      <ErrorNote error={error} fallback={t('invite.failed')} />
      {!link && !error && <Spinner />}
      {link && (
        <>
          <ShareCode text={link} imageName={t('invite.imageName', { name })}>
            <p className={styles.caption}>{t(`invite.caption_${to}`, { name })}</p>
            <input
              aria-label={t('invite.link')}
              className={styles.link}
              dir="ltr"
              readOnly
              value={link}
              onFocus={(event) => event.target.select()}
            />
          </ShareCode>
          <div className={styles.more}>
            <Button variant="quiet" icon={ScanLine} onClick={scan}>
              {t('scanner.title')}
            </Button>
            <Button variant="quiet" icon={Ban} onClick={() => attempt(() => withdraw(link))}>
              {t('invite.withdraw')}
            </Button>
          </div>
        </>
      )}
    </Dialog>
  )
}
