import { showDialog } from '../../ui/dialogs.tsx'
import { InviteDialog } from './InviteDialog.tsx'
import { LoginCodeDialog } from './LoginCodeDialog.tsx'

/** Shows the invite of a profile, or of one of its groups or channels. */
export const showInvite = (accountId: number, chatId: number | null) =>
  showDialog((close) => <InviteDialog accountId={accountId} chatId={chatId} close={close} />)

export const showLoginCodeForm = () => showDialog((close) => <LoginCodeDialog close={close} />)
