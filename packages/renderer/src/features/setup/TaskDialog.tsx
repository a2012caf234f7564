import { t } from '@estuary/shared/i18n'
import type { ReactNode } from 'react'
import { Button } from '../../ui/Button.tsx'
import { Dialog } from '../../ui/Dialog.tsx'
import { ErrorNote, ProgressBar } from '../../ui/feedback.tsx'
import styles from './setup.module.css'
import type { TaskControl } from './use-task.ts'

const reveal = (element: HTMLElement | null) => element?.scrollIntoView({ block: 'nearest' })

/** The progress of a task, or why it failed. It scrolls into view, since a long form can hide it. */
export function TaskStatus({ task: { state }, label }: { task: TaskControl; label: string }) {
  if (state.kind === 'idle') return null
  return (
    <div key={state.kind} ref={reveal} className={styles.status}>
      {state.kind === 'failed' ? (
        <ErrorNote error={state.error} />
      ) : (
        <>
          <p className="muted">{label}</p>
          <ProgressBar label={label} value={state.progress} />
        </>
      )}
    </div>
  )
}

interface Props {
  title: string
  task: TaskControl
  /** The button that starts the task, and what stands above the bar while it runs. */
  action: string
  runningLabel: string
  close: () => void
  children: ReactNode
}

/** Confirms a long task, runs it, and offers it again if it fails. */
export function TaskDialog({ title, task, action, runningLabel, close, children }: Props) {
  function leave() {
    task.cancel()
    close()
  }
  return (
    <Dialog
      title={title}
      onClose={leave}
      onSubmit={task.start}
      actions={
        <>
          <Button onClick={task.running ? task.cancel : leave}>{t('common.cancel')}</Button>
          {/* Not `disabled`, which would drop the focus out of the dialog. */}
          <Button type="submit" variant="primary" aria-disabled={task.running} className={styles.start}>
            {task.state.kind === 'failed' ? t('common.retry') : action}
          </Button>
        </>
      }
    >
      <fieldset disabled={task.running} className={styles.fields}>
        {children}
      </fieldset>
      <TaskStatus task={task} label={runningLabel} />
    </Dialog>
  )
}
