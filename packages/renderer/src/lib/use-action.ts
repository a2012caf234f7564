import { useRef, useState } from 'react'

/** Runs an action one at a time, and keeps its error for the form that started it. */
export function useAction<Arguments extends unknown[]>(action: (...args: Arguments) => Promise<unknown>) {
  const [state, setState] = useState<{ busy: boolean; error?: unknown }>({ busy: false })
  const running = useRef(false)

  function run(...args: Arguments): void {
    if (running.current) return
    running.current = true
    setState({ busy: true })
    void action(...args)
      .then(
        () => setState({ busy: false }),
        (error: unknown) => setState({ busy: false, error }),
      )
      .finally(() => (running.current = false))
  }
  return { ...state, run }
}
