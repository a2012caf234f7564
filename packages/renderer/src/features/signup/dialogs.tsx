import type { T } from '@deltachat/jsonrpc-client'
import type { AccountLink, LoginLink } from '@estuary/shared/links'
import { showDialog } from '../../ui/dialogs.tsx'
import { AddProfileDialog } from './AddProfileDialog.tsx'
import { AddRelayDialog } from './AddRelayDialog.tsx'
import { EditRelayDialog } from './MailLoginDialog.tsx'
import { SignUpLinkDialog } from './SignUpLinkDialog.tsx'

export const showAddProfile = () => showDialog((close) => <AddProfileDialog close={close} />)

export const showAddRelay = (accountId: number) =>
  showDialog((close) => <AddRelayDialog accountId={accountId} close={close} />)

export const showEditRelay = (accountId: number, relay: T.EnteredLoginParam) =>
  showDialog((close) => <EditRelayDialog accountId={accountId} relay={relay} close={close} />)

export const confirmSignUpLink = (link: LoginLink | AccountLink) =>
  showDialog((close) => <SignUpLinkDialog link={link} close={close} />)
