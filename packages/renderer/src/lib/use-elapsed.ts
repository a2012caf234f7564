import { useEffect, useState } from 'react'

/** Whether `since` has stayed the same for this long. */
export function useElapsed(ms: number, since: unknown): boolean {
  const [elapsed, setElapsed] = useState<{ since: unknown }>()
  useEffect(() => {
    const timer = setTimeout(() => setElapsed({ since }), ms)
    return () => clearTimeout(timer)
  }, [ms, since])
  return elapsed !== undefined && elapsed.since === since
}
