import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { parseTypedProxy } from '@estuary/shared/links'
import { ArchiveRestore, type LucideIcon, Mail, MonitorSmartphone, ScanLine, Waypoints } from 'lucide-react'
import { promptText, showDialog } from '../../ui/dialogs.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { showScanner } from '../scanner/index.ts'
import { useSetupProxy } from '../setup/index.ts'
import { restoreBackup } from '../transfer/index.ts'
import styles from './signup.module.css'

async function askForProxy(): Promise<void> {
  const typed = await promptText({
    title: t('signup.proxy'),
    label: t('signup.proxyLink'),
    hint: t('signup.proxyHint'),
  })
  if (!typed) return
  const link = parseTypedProxy(typed)
  if (link.kind === 'proxy') return useSetupProxy.setState({ proxy: link })
  throw new UserError(link.kind === 'error' ? t(`linkErrors.${link.cause}`) : t('signup.proxyHint'))
}

async function logIn(): Promise<void> {
  const { MailLoginDialog } = await import('./MailLoginDialog.tsx')
  await showDialog((close) => <MailLoginDialog close={close} />)
}

/** Every way to a profile besides the one click. `onLeave` is called when one of them takes over. */
export function OtherWays({ disabled, onLeave }: { disabled: boolean; onLeave?: () => void }) {
  const way = (Icon: LucideIcon, label: string, open: () => unknown) => (
    <li>
      <button type="button" disabled={disabled} onClick={() => attempt(open)}>
        <Icon size={18} />
        {label}
      </button>
    </li>
  )
  const leaveFor = (open: () => unknown) => () => {
    onLeave?.()
    return open()
  }
  const addAsSecondDevice = () =>
    showScanner({ title: t('signup.secondDevice'), hint: t('signup.secondDeviceHint') })

  return (
    <ul aria-label={t('signup.otherWays')} className={styles.ways}>
      {way(ScanLine, t('signup.scan'), leaveFor(showScanner))}
      {way(MonitorSmartphone, t('signup.secondDevice'), leaveFor(addAsSecondDevice))}
      {way(Mail, t('signup.mailLogin'), leaveFor(logIn))}
      {way(ArchiveRestore, t('transfer.restore'), leaveFor(restoreBackup))}
      {way(Waypoints, t('signup.proxy'), askForProxy)}
    </ul>
  )
}
