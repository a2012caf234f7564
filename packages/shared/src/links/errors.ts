import type { LinkError } from './link.ts'

/** Everything that can be wrong with a link, in English. No sentence repeats the input, which may hold a secret. */
export const LINK_ERRORS = {
  empty: 'There is nothing to read.',
  tooLong: 'This is longer than 64 KiB, too long for a link.',
  inviteCutOff: 'The invite is cut off. Copy the whole link, or ask for it again.',
  inviteDamaged: 'The secret part of the invite is damaged. Ask for the link again.',
  inviteAddress: 'The address in the invite is damaged. Ask for the link again.',
  fingerprintDamaged: 'The fingerprint is damaged. Ask for the link again.',
  needsNewerApp: 'This code needs a newer version of the app.',
  loginAddress: 'The login link has no valid mail address.',
  loginNoPassword: 'The login link has no password.',
  loginNoVersion: 'The login link has no version (v=1). It may be cut off.',
  imapHost: 'The IMAP server is not a valid host name.',
  imapPort: 'The IMAP port must be a number from 1 to 65535.',
  imapSecurity: 'The IMAP security must be ssl, starttls, plain or default.',
  smtpHost: 'The SMTP server is not a valid host name.',
  smtpPort: 'The SMTP port must be a number from 1 to 65535.',
  smtpSecurity: 'The SMTP security must be ssl, starttls, plain or default.',
  certificateChecks: 'The certificate setting of the login link must be 0, 1 or 3.',
  accountHost: 'The sign-up link names no valid server.',
  accountNotHttps: 'A sign-up link must be https, or your new password would travel unprotected.',
  otherDeviceTooOld: 'The other device needs an update before it can add this one.',
  secondDeviceDamaged: 'The code of the other device is cut off or damaged. Copy or scan it again.',
  mailAddress: 'A mail address in the link is not valid.',
  vcardTooLarge: 'The contact file is larger than 10 MiB.',
  vcardMissing: 'There is no contact card (vCard) in this.',
  vcardCutOff: 'The contact card is cut off.',
  vcardNoAddress: 'The contact card has no mail address, so there is no way to write to it.',
  videoChatUrl: 'The video chat service must be a web address that starts with https:// or http://.',
  proxyHost: 'The proxy link names no valid server.',
  proxyPort: 'The proxy port must be a number from 1 to 65535.',
  oauthCallback: 'This is an OAuth callback for the Android app of Delta Chat. It has no use on a computer.',
} as const

export type LinkErrorCause = keyof typeof LINK_ERRORS

export const linkError = (cause: LinkErrorCause): LinkError => ({ kind: 'error', cause })

export const describeLinkError = (cause: LinkErrorCause): string => LINK_ERRORS[cause]
