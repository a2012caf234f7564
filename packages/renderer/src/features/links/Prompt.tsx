import { t } from '@estuary/shared/i18n'
import type { ReactNode } from 'react'
import { useAction } from '../../lib/use-action.ts'
import { Button } from '../../ui/Button.tsx'
import { Dialog } from '../../ui/Dialog.tsx'
import { ErrorNote } from '../../ui/feedback.tsx'

export interface PromptAction {
  label: string
  run: () => unknown
}

interface Props {
  title: string
  /** The last is the main one. None has the focus: a link can arrive just as the user presses Enter. */
  actions: PromptAction[]
  close: () => void
  children: ReactNode
}

/** A link's confirmation. It closes once an action has worked, and shows the error of one that has not. */
export function Prompt({ title, actions, close, children }: Props) {
  const action = useAction(async ({ run }: PromptAction) => {
    await run()
    close()
  })
  return (
    <Dialog
      title={title}
      onClose={close}
      actions={
        <>
          <Button onClick={close}>{t('common.cancel')}</Button>
          {actions.map((offered) => (
            <Button
              key={offered.label}
              variant={offered === actions.at(-1) ? 'primary' : 'secondary'}
              onClick={() => action.run(offered)}
            >
              {offered.label}
            </Button>
          ))}
        </>
      }
    >
      {children}
      <ErrorNote error={action.error} />
    </Dialog>
  )
}
