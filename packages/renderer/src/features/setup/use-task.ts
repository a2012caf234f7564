import { useRef, useState } from 'react'
import type { Task } from './core-task.ts'

export type TaskState =
  { kind: 'idle' } | { kind: 'running'; progress?: number } | { kind: 'failed'; error: unknown }

export type TaskControl = ReturnType<typeof useTask>

/** Long work with progress and Cancel. It outlives its component: the first screen goes once a profile exists. */
export function useTask(work: (task: Task) => Promise<unknown>) {
  const [state, setState] = useState<TaskState>({ kind: 'idle' })
  const current = useRef<AbortController>(null)

  function start(): void {
    if (current.current) return
    const { signal } = (current.current = new AbortController())
    const end = (next: TaskState) => {
      if (signal.aborted) return
      current.current = null
      setState(next)
    }
    setState({ kind: 'running' })
    const report = (progress: number) => {
      if (current.current?.signal === signal) setState({ kind: 'running', progress })
    }
    work({ signal, report }).then(
      () => end({ kind: 'idle' }),
      (error: unknown) => end({ kind: 'failed', error }),
    )
  }

  function cancel(): void {
    current.current?.abort()
    current.current = null
    setState({ kind: 'idle' })
  }

  return { state, running: state.kind === 'running', start, cancel }
}
