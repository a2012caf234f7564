import { t } from '@estuary/shared/i18n'
import { Dialog } from '../../ui/Dialog.tsx'
import { OtherWays } from './OtherWays.tsx'
import { SignUpForm, useSignUp } from './SignUpForm.tsx'

export function AddProfileDialog({ close }: { close: () => void }) {
  const signUp = useSignUp(close)
  function leave() {
    signUp.task.cancel()
    close()
  }
  return (
    <Dialog title={t('signup.addProfile')} onClose={leave}>
      <SignUpForm {...signUp} />
      <OtherWays disabled={signUp.task.running} onLeave={leave} />
    </Dialog>
  )
}
