import type { Link } from '@estuary/shared/links'
import { showDialog } from '../../ui/dialogs.tsx'
import { confirmFingerprint, confirmInvite } from '../join/index.ts'
import { confirmSignUpLink } from '../signup/index.ts'
import { confirmSecondDevice } from '../transfer/index.ts'
import { ContactsDialog } from './ContactsDialog.tsx'
import { MailDialog } from './MailDialog.tsx'
import { DamagedDialog, TextDialog, UrlDialog } from './plain-dialogs.tsx'
import { ProxyDialog } from './ProxyDialog.tsx'
import { VideoChatDialog } from './video-chat.tsx'

/** The one prompt of a link. Resolves when it has closed. */
export function confirmLink(link: Link): Promise<void> {
  switch (link.kind) {
    case 'invite':
      return confirmInvite(link)
    case 'fingerprint':
      return confirmFingerprint(link)
    case 'login':
    case 'account':
      return confirmSignUpLink(link)
    case 'secondDevice':
      return confirmSecondDevice(link)
    case 'mail':
      return showDialog((close) => <MailDialog link={link} close={close} />)
    case 'contacts':
      return showDialog((close) => <ContactsDialog link={link} close={close} />)
    case 'videoChat':
      return showDialog((close) => <VideoChatDialog link={link} close={close} />)
    case 'proxy':
      return showDialog((close) => <ProxyDialog link={link} close={close} />)
    case 'url':
      return showDialog((close) => <UrlDialog url={link.url} host={link.host} close={close} />)
    case 'text':
      return showDialog((close) => <TextDialog text={link.text} close={close} />)
    case 'error':
      return showDialog((close) => <DamagedDialog cause={link.cause} close={close} />)
  }
}
