import { t } from '@estuary/shared/i18n'
import type { LoginLink } from '@estuary/shared/links'
import { useState } from 'react'
import { Button } from '../../ui/Button.tsx'
import { Dialog } from '../../ui/Dialog.tsx'
import { Note } from '../../ui/feedback.tsx'
import { EMPTY_LOGIN, LoginFields, loginLinkOf } from '../setup/index.ts'
import { ShareCode } from './ShareCode.tsx'

/** Makes a `dclogin:` link and code for someone else's account. Nothing is sent or stored. */
export function LoginCodeDialog({ close }: { close: () => void }) {
  const [form, setForm] = useState(EMPTY_LOGIN)
  const [result, setResult] = useState<LoginLink | string>()
  const link = typeof result === 'object' ? result : undefined
  const actions = link ? (
    <Button key="edit" onClick={() => setResult(undefined)}>
      {t('invite.editLogin')}
    </Button>
  ) : (
    <Button key="make" type="submit" variant="primary">
      {t('invite.makeCode')}
    </Button>
  )

  return (
    <Dialog
      title={t('invite.loginTitle')}
      onClose={close}
      onSubmit={() => setResult(loginLinkOf(form))}
      actions={actions}
    >
      {link ? (
        <ShareCode text={link.text} imageName={link.login.address}>
          <Note tone="warning">{t('invite.loginWarning', { address: link.login.address })}</Note>
        </ShareCode>
      ) : (
        <>
          <p className="muted">{t('invite.loginBody')}</p>
          <LoginFields value={form} onChange={setForm} />
          {typeof result === 'string' && <Note tone="danger">{result}</Note>}
        </>
      )}
    </Dialog>
  )
}
