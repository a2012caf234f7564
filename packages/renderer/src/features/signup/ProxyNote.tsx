import { t } from '@estuary/shared/i18n'
import { X } from 'lucide-react'
import { IconButton } from '../../ui/Button.tsx'
import { Note } from '../../ui/feedback.tsx'
import { useSetupProxy } from '../setup/index.ts'
import styles from './signup.module.css'

export function ProxyNote() {
  const { proxy } = useSetupProxy()
  if (!proxy) return null
  return (
    <Note>
      <div className={styles.dismissable}>
        <p className="prose">{t('signup.viaProxy', { proxy: `${proxy.host}:${proxy.port}` })}</p>
        <IconButton
          small
          icon={X}
          label={t('signup.removeProxy')}
          onClick={() => useSetupProxy.setState({ proxy: null })}
        />
      </div>
    </Note>
  )
}
