import { fromProblem } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import type { OpenApp } from '@estuary/shared/ipc'
import { RotateCw } from 'lucide-react'
import { useEffect, useRef } from 'react'
import { invoke } from '../../core/bridge.ts'
import { Button } from '../../ui/Button.tsx'
import { ErrorNote, Note } from '../../ui/feedback.tsx'
import { attempt } from '../../ui/toasts.tsx'
import styles from './Panel.module.css'
import { appKey, usePanel } from './store.ts'

export function AppView({ app, hidden }: { app: OpenApp; hidden: boolean }) {
  const { health, name, src } = app
  const view = useRef<HTMLWebViewElement>(null)
  const request = usePanel(({ shown }) => (shown?.key === appKey(app) ? shown : null))
  useEffect(() => {
    if (request) view.current?.focus()
  }, [request])

  return (
    <div className={styles.view} hidden={hidden}>
      {health.kind !== 'running' && (
        <div className={styles.trouble}>
          {health.kind === 'failed' ? (
            <ErrorNote error={fromProblem(health.problem)} />
          ) : (
            <Note tone="danger">{t('webxdc.hung', { name })}</Note>
          )}
          <Button icon={RotateCw} onClick={() => attempt(() => invoke('webxdc.restart', app))}>
            {t('webxdc.restart')}
          </Button>
        </div>
      )}
      {/* Main sets everything else about it. */}
      {health.kind !== 'failed' && <webview ref={view} src={src} role="group" aria-label={name} />}
    </div>
  )
}
