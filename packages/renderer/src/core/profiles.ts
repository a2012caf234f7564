import type { T } from '@deltachat/jsonrpc-client'
import { create } from 'zustand'
import { coreEvents, resynced, rpc } from './client.ts'
import { selectProfile, useView } from './navigation.ts'

export type Profile = Extract<T.Account, { kind: 'Configured' }>

/** The profiles that are signed up, or undefined until the core has answered. */
export const useProfiles = create<{ profiles: Profile[] | undefined }>(() => ({ profiles: undefined }))

export const profileName = (profile: Profile): string => profile.displayName || profile.addr || ''

export function useProfile(accountId: number): Profile | undefined {
  return useProfiles(({ profiles }) => profiles?.find((profile) => profile.id === accountId))
}

/** Reads the profiles again, and makes sure that one which exists is selected. */
export async function refreshProfiles(): Promise<void> {
  const [accounts, selected] = await Promise.all([rpc.getAllAccounts(), rpc.getSelectedAccountId()])
  const profiles = accounts.filter((account) => account.kind === 'Configured')
  if (JSON.stringify(profiles) !== JSON.stringify(useProfiles.getState().profiles))
    useProfiles.setState({ profiles })
  if (profiles.some(({ id }) => id === useView.getState().accountId)) return
  if (profiles.some(({ id }) => id === selected))
    useView.setState({ accountId: selected, chatId: null, panel: null })
  else selectProfile(profiles[0]?.id ?? null)
}

export function watchProfiles(): void {
  // A refresh that fails has met a restart of the core, which brings the next one.
  const refresh = () => void refreshProfiles().catch(() => {})
  coreEvents.on((events) => events.some(({ event }) => event.kind.startsWith('Accounts')) && refresh())
  resynced.on(refresh)
}
