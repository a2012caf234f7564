import type { FingerprintLink, InviteLink } from '@estuary/shared/links'
import { showDialog } from '../../ui/dialogs.tsx'
import { FingerprintDialog } from './FingerprintDialog.tsx'
import { JoinDialog } from './JoinDialog.tsx'

export const confirmInvite = (link: InviteLink) =>
  showDialog((close) => <JoinDialog link={link} close={close} />)

export const confirmFingerprint = (link: FingerprintLink) =>
  showDialog((close) => <FingerprintDialog link={link} close={close} />)
