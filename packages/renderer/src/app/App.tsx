import { t } from '@estuary/shared/i18n'
import { useHost } from '../core/host.ts'
import { useView } from '../core/navigation.ts'
import { useProfiles } from '../core/profiles.ts'
import { CoreBanner, CoreFailure } from '../features/core-status/index.ts'
import { MoveInOffer, useLanguage } from '../features/desktop/index.ts'
import { SignUp } from '../features/signup/index.ts'
import { Button } from '../ui/Button.tsx'
import { Dialogs } from '../ui/dialogs.tsx'
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx'
import { ErrorNote, Spinner } from '../ui/feedback.tsx'
import { Popovers } from '../ui/menu.tsx'
import { Toasts } from '../ui/toasts.tsx'
import styles from './App.module.css'
import { Shell } from './Shell.tsx'

function Screen() {
  const status = useHost((host) => host.coreStatus)
  const profileCount = useProfiles(({ profiles }) => profiles?.length)
  const accountId = useView((view) => view.accountId)

  if (status.kind === 'failed') return <CoreFailure status={status} />
  if (profileCount === 0) return <SignUp extra={<MoveInOffer />} />
  return accountId === null ? <Spinner /> : <Shell accountId={accountId} />
}

const crashed = (error: unknown) => (
  <div className={styles.crash}>
    <ErrorNote error={error} />
    <Button onClick={() => location.reload()}>{t('common.retry')}</Button>
  </div>
)

export function App() {
  // Text is looked up while rendering, so a new language renders everything anew. Memoised parts need a new
  // key for that, and running apps must not get one.
  const language = useLanguage()
  return (
    <main className={styles.app}>
      <h1 className="visually-hidden">Estuary</h1>
      <CoreBanner />
      <ErrorBoundary fallback={crashed}>
        <Screen />
      </ErrorBoundary>
      <Dialogs key={language} />
      <Popovers />
      <Toasts />
    </main>
  )
}
