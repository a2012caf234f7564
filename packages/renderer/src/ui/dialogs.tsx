import { t } from '@estuary/shared/i18n'
import { type ReactNode, useState } from 'react'
import { create } from 'zustand'
import { Button } from './Button.tsx'
import { Dialog } from './Dialog.tsx'
import { ErrorBoundary } from './ErrorBoundary.tsx'
import { ErrorNote } from './feedback.tsx'
import { TextField } from './fields.tsx'

export const useDialogs = create<{ open: { id: number; render(): ReactNode }[] }>(() => ({ open: [] }))
let lastId = 0

/** Shows a dialog above any others. Resolves with what was passed to `close`, which is undefined on cancel. */
export function showDialog<Result = void>(
  render: (close: (result?: Result) => void) => ReactNode,
): Promise<Result | undefined> {
  const id = ++lastId
  return new Promise((resolve) => {
    function close(result?: Result) {
      useDialogs.setState(({ open }) => ({ open: open.filter((dialog) => dialog.id !== id) }))
      resolve(result)
    }
    const failed = (error: unknown) => (
      <Dialog title={t('errors.generic')} onClose={() => close()}>
        <ErrorNote error={error} />
      </Dialog>
    )
    const guarded = () => (
      <ErrorBoundary key={id} fallback={failed}>
        {render(close)}
      </ErrorBoundary>
    )
    useDialogs.setState(({ open }) => ({ open: [...open, { id, render: guarded }] }))
  })
}

export function Dialogs() {
  return <>{useDialogs((state) => state.open).map((dialog) => dialog.render())}</>
}

interface Question {
  title: string
  body?: ReactNode
}

/** Offers some actions and Cancel. The last is the main one. */
export function choose<Choice>(
  { title, body }: Question,
  actions: { label: string; value: Choice; danger?: boolean }[],
): Promise<Choice | undefined> {
  return showDialog<Choice>((close) => (
    <Dialog
      title={title}
      onClose={() => close()}
      actions={
        <>
          <Button data-autofocus={actions.some(({ danger }) => danger) || undefined} onClick={() => close()}>
            {t('common.cancel')}
          </Button>
          {actions.map(({ label, value, danger }, index) => (
            <Button
              key={label}
              data-autofocus
              variant={danger ? 'danger' : index === actions.length - 1 ? 'primary' : 'secondary'}
              onClick={() => close(value)}
            >
              {label}
            </Button>
          ))}
        </>
      }
    >
      {typeof body === 'string' ? <p className="prose">{body}</p> : body}
    </Dialog>
  ))
}

export async function confirm({
  action,
  danger,
  ...question
}: Question & { action: string; danger?: boolean }): Promise<boolean> {
  return (await choose(question, [{ label: action, value: true, danger }])) ?? false
}

interface Prompt {
  title: string
  label: string
  initial?: string
  hint?: string
}

export function promptText(prompt: Prompt): Promise<string | undefined> {
  return showDialog<string>((close) => <PromptDialog {...prompt} close={close} />)
}

function PromptDialog({
  title,
  label,
  initial = '',
  hint,
  close,
}: Prompt & { close: (text?: string) => void }) {
  const [text, setText] = useState(initial)
  return (
    <Dialog
      title={title}
      onClose={() => close()}
      onSubmit={() => close(text.trim())}
      actions={
        <Button type="submit" variant="primary">
          {t('common.save')}
        </Button>
      }
    >
      <TextField label={label} hint={hint} value={text} onChange={setText} data-autofocus />
    </Dialog>
  )
}
