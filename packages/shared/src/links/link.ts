import type { VcardResult } from '../vcard/index.ts'
import type { LinkErrorCause } from './errors.ts'
import type { Login } from './login.ts'

/** What a link or a QR code means. `text`, where present, is the spelling to hand to the core. */
export type Link =
  | InviteLink
  | FingerprintLink
  | LoginLink
  | AccountLink
  | SecondDeviceLink
  | MailLink
  | ContactsLink
  | VideoChatLink
  | ProxyLink
  | { kind: 'url'; url: string; host: string }
  | { kind: 'text'; text: string }
  | LinkError

export interface LinkError {
  kind: 'error'
  cause: LinkErrorCause
}

export interface InviteLink {
  kind: 'invite'
  to: 'contact' | 'group' | 'channel'
  /** The inviter's key, address and name. */
  fingerprint: string
  address: string
  name: string
  /** The name and the network-wide id of the group or channel. Empty for a contact. */
  chatName: string
  groupId: string
  inviteNumber: string
  auth: string
  text: string
}

export interface FingerprintLink {
  kind: 'fingerprint'
  fingerprint: string
  address?: string
  text: string
}

export interface LoginLink {
  kind: 'login'
  login: Login
  warnings: ('plainConnection' | 'uncheckedCertificates')[]
  text: string
}

export interface AccountLink {
  kind: 'account'
  host: string
  /** The endpoint that hands out an account. Without one, the relay makes the account at first login. */
  url?: string
  text: string
}

export interface SecondDeviceLink {
  kind: 'secondDevice'
  text: string
}

export interface MailLink {
  kind: 'mail'
  to: string[]
  /** Blind copies. A chat shows its members to each other, so they never become members. */
  bcc: string[]
  subject: string
  body: string
}

export type ContactsLink = Extract<VcardResult, { kind: 'contacts' }>

export interface VideoChatLink {
  kind: 'videoChat'
  host: string
  pattern: string
}

export interface ProxyLink {
  kind: 'proxy'
  protocol: 'socks5' | 'http' | 'https' | 'shadowsocks'
  host: string
  port: number
  text: string
}
