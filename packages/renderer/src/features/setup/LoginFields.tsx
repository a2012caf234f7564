import { t } from '@estuary/shared/i18n'
import type { LoginLink } from '@estuary/shared/links'
import type { ReactNode } from 'react'
import { Note } from '../../ui/feedback.tsx'
import { Select, TextField } from '../../ui/fields.tsx'
import { type LoginForm, loginLinkOf, type ServerForm } from './login-form.ts'
import styles from './setup.module.css'

const SECURITY = ['automatic', 'ssl', 'starttls', 'plain'] as const
const CERTIFICATES = ['automatic', 'strict', 'acceptInvalidCertificates'] as const

export function LoginWarnings({ warnings }: Pick<LoginLink, 'warnings'>) {
  return warnings.map((warning) => (
    <Note key={warning} tone="warning">
      {t(`signup.${warning}`)}
    </Note>
  ))
}

interface Props {
  value: LoginForm
  onChange: (value: LoginForm) => void
  /** Changes a login that exists, so the address is fixed. */
  isEdit?: boolean
  /** More server settings. */
  children?: ReactNode
}

/** An address, a password, and every option of IMAP and SMTP. */
export function LoginFields({ value, onChange, isEdit, children }: Props) {
  const bind = <Key extends keyof LoginForm>(key: Key) => ({
    value: value[key],
    onChange: (next: LoginForm[Key]) => onChange({ ...value, [key]: next }),
  })
  const link = loginLinkOf(value)
  return (
    <>
      <TextField
        label={t('signup.address')}
        dir="ltr"
        spellCheck={false}
        readOnly={isEdit}
        {...bind('address')}
      />
      <TextField
        label={t('signup.password')}
        hint={t('signup.passwordHint')}
        type="password"
        {...bind('password')}
      />
      <details open={isEdit} className={styles.advanced}>
        <summary>{t('signup.serverSettings')}</summary>
        <div className="stack">
          <p className="muted">{t('signup.serverSettingsHint')}</p>
          <ServerFields protocol="IMAP" {...bind('imap')} />
          <ServerFields protocol="SMTP" {...bind('smtp')} />
          {children}
          <Select
            label={t('signup.certificates')}
            options={CERTIFICATES.map((option) => ({
              value: option,
              label: t(`signup.certificates_${option}`),
            }))}
            {...bind('certificates')}
          />
        </div>
      </details>
      {typeof link !== 'string' && <LoginWarnings warnings={link.warnings} />}
    </>
  )
}

function ServerFields({
  protocol,
  value,
  onChange,
}: {
  protocol: string
  value: ServerForm
  onChange: (value: ServerForm) => void
}) {
  const bind = <Key extends keyof ServerForm>(key: Key) => ({
    label: t(`signup.server_${key}` as const, { protocol }),
    value: value[key],
    onChange: (next: ServerForm[Key]) => onChange({ ...value, [key]: next }),
  })
  return (
    <div className={styles.server}>
      <TextField dir="ltr" className={styles.host} {...bind('host')} />
      <TextField dir="ltr" inputMode="numeric" {...bind('port')} />
      <Select
        options={SECURITY.map((option) => ({ value: option, label: t(`signup.security_${option}`) }))}
        {...bind('security')}
      />
      <TextField dir="ltr" {...bind('user')} />
      <TextField type="password" {...bind('password')} />
    </div>
  )
}
