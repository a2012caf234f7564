import type { T } from '@deltachat/jsonrpc-client'
import { UserError } from '@estuary/shared/errors'
import { type LoginForm, loginLinkOf } from '../setup/index.ts'

/** The form as the core takes it. Throws the sentence that says what is wrong with it. */
export function toEntered(form: LoginForm, imapFolder: string): T.EnteredLoginParam {
  const link = loginLinkOf(form)
  if (typeof link === 'string') throw new UserError(link)
  const { address, password, imap, smtp, certificates } = link.login
  return {
    addr: address,
    // The core's main password is the one for IMAP.
    password: imap.password ?? password,
    imapServer: imap.host ?? null,
    imapPort: imap.port ?? null,
    imapFolder: imapFolder.trim() || null,
    imapSecurity: imap.security ?? null,
    imapUser: imap.user ?? null,
    smtpServer: smtp.host ?? null,
    smtpPort: smtp.port ?? null,
    smtpSecurity: smtp.security ?? null,
    smtpUser: smtp.user ?? null,
    smtpPassword: smtp.password ?? (imap.password ? password : null),
    certificateChecks: certificates ?? null,
  }
}

export function toForm(entered: T.EnteredLoginParam): LoginForm {
  const server = (side: 'imap' | 'smtp', password: string | null) => ({
    host: entered[`${side}Server`] ?? '',
    port: String(entered[`${side}Port`] || ''),
    user: entered[`${side}User`] ?? '',
    password: password ?? '',
    security: entered[`${side}Security`] ?? 'automatic',
  })
  return {
    address: entered.addr,
    password: entered.password,
    imap: server('imap', null),
    smtp: server('smtp', entered.smtpPassword),
    certificates: entered.certificateChecks ?? 'automatic',
  }
}
