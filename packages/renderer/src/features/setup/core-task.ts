import { onCoreEvent, rpc } from '../../core/client.ts'
import { useHost } from '../../core/host.ts'

/** What long work gets from the view that runs it. */
export interface Task {
  signal: AbortSignal
  /** From 0 to 1. */
  report: (progress: number) => void
}

/** Rejects as soon as the signal fires, even if the work goes on. */
function untilAborted<Result>(signal: AbortSignal, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(new Error('Cancelled'))
    if (signal.aborted) abort()
    signal.addEventListener('abort', abort)
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort))
  })
}

/** Runs one of the core's long calls on a profile, with its progress and a way to stop it. */
export function runInCore<Result>(
  { signal, report }: Task,
  accountId: number,
  progressEvent: 'ConfigureProgress' | 'ImexProgress',
  call: () => Promise<Result>,
): Promise<Result> {
  signal.throwIfAborted()
  // It fails only if the profile or the core is gone, and then nothing is left to stop.
  const stop = () => void rpc.stopOngoingProcess(accountId).catch(() => {})
  signal.addEventListener('abort', stop)
  const unsubscribe = onCoreEvent(progressEvent, ({ progress }, source) => {
    if (source !== accountId || progress === 0) return
    // The core cannot be stopped while it asks a server for an account, so it is stopped when it goes on.
    if (signal.aborted) stop()
    else report(progress / 1000)
  })
  const work = call().finally(() => {
    unsubscribe()
    signal.removeEventListener('abort', stop)
  })
  return untilAborted(signal, work)
}

/** Connects a profile to its relays, unless the user has chosen the offline mode. */
export async function goOnline(accountId: number): Promise<void> {
  if (!useHost.getState().offline) await rpc.startIo(accountId)
}
