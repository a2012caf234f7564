import { t } from '@estuary/shared/i18n'
import { formatLogin, type Login, type LoginLink, type MailServer, parseLogin } from '@estuary/shared/links'
import { isAddress } from '@estuary/shared/vcard'

export type ServerForm = Record<'host' | 'port' | 'user' | 'password', string> &
  Required<Pick<MailServer, 'security'>>

/** A login as it is typed. */
export interface LoginForm extends Required<Omit<Login, 'imap' | 'smtp'>> {
  imap: ServerForm
  smtp: ServerForm
}

const EMPTY_SERVER: ServerForm = { host: '', port: '', user: '', password: '', security: 'automatic' }

export const EMPTY_LOGIN: LoginForm = {
  address: '',
  password: '',
  imap: EMPTY_SERVER,
  smtp: EMPTY_SERVER,
  certificates: 'automatic',
}

const unlessAutomatic = <Value extends string>(value: Value) => (value === 'automatic' ? undefined : value)

function toServer({ host, port, user, password, security }: ServerForm): MailServer {
  return {
    host: host.trim(),
    port: port.trim() ? Number(port) : undefined,
    user: user.trim(),
    password,
    security: unlessAutomatic(security),
  }
}

/** The form as a link, or the sentence that says what is wrong. The link's parser checks the servers. */
export function loginLinkOf(form: LoginForm): LoginLink | string {
  const address = form.address.trim()
  if (!isAddress(address)) return t('signup.addressInvalid')
  if (!form.password) return t('signup.passwordMissing')
  const [imap, smtp] = [toServer(form.imap), toServer(form.smtp)]
  const link = parseLogin(
    formatLogin({ ...form, address, imap, smtp, certificates: unlessAutomatic(form.certificates) }),
  )
  return link.kind === 'error' ? t(`linkErrors.${link.cause}`) : link
}
