import type { ProxyLink } from '@estuary/shared/links'
import { create } from 'zustand'
import { invoke } from '../../core/bridge.ts'
import { rpc } from '../../core/client.ts'
import { holdingLinks } from '../../core/link-queue.ts'
import { selectProfile } from '../../core/navigation.ts'
import { refreshProfiles } from '../../core/profiles.ts'
import { pause } from '../../lib/pause.ts'
import { goOnline, type Task } from './core-task.ts'

const CONNECTED = 4000
const FIRST_LOOK = { tries: 100, pauseMs: 100 }

/** The proxy through which new profiles connect, from their very first request. */
export const useSetupProxy = create<{ proxy: ProxyLink | null }>(() => ({ proxy: null }))

export async function applySetupProxy(accountId: number): Promise<void> {
  const { proxy } = useSetupProxy.getState()
  if (proxy) await rpc.setConfigFromQr(accountId, proxy.text)
}

/** Makes a profile, lets `fill` set it up, and shows it. On failure or cancel it is removed, and no other ever is. */
export function setUpNewProfile(
  { signal }: Task,
  fill: (accountId: number) => Promise<unknown>,
): Promise<void> {
  return holdingLinks(async () => {
    const accountId = await invoke('links.addPendingProfile')
    try {
      await fill(accountId)
      // A restored profile has brought its own settings.
      await applySetupProxy(accountId)
    } catch (error) {
      // If this fails too, the next start removes it.
      await rpc.removeAccount(accountId).catch(() => {})
      throw error
    }
    await goOnline(accountId)
    await firstLookIntoInbox(accountId, signal)
    await refreshProfiles()
    selectProfile(accountId)
  })
}

/** A new profile skips all mail that came before it, which would lose the answer to a join that follows at once. */
async function firstLookIntoInbox(accountId: number, signal: AbortSignal): Promise<void> {
  for (let tries = 0; tries < FIRST_LOOK.tries && !signal.aborted; tries++) {
    if ((await rpc.getConnectivity(accountId)) >= CONNECTED) return
    await pause(FIRST_LOOK.pauseMs)
  }
}
