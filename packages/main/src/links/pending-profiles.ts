import type { RawClient } from '@deltachat/jsonrpc-client'

/** Marks a profile as one that Estuary began to set up. No other is ever removed, whatever state it is in. */
const PENDING_KEY = 'ui.estuary.v1.pending'

export async function addPendingProfile(rpc: RawClient): Promise<number> {
  const selected = await rpc.getSelectedAccountId()
  const accountId = await rpc.addAccount()
  await rpc.setConfig(accountId, PENDING_KEY, '1')
  // The core selects what it adds, but the next start should show the same profile if this one comes to nothing.
  if (selected !== null) await rpc.selectAccount(selected)
  return accountId
}

/** Removes what a crash or a quit left of a sign-up. Call it before the window can begin another. */
export async function removeAbandonedProfiles(rpc: RawClient): Promise<void> {
  for (const accountId of await rpc.getAllAccountIds()) {
    if (!(await rpc.getConfig(accountId, PENDING_KEY))) continue
    if (await rpc.isConfigured(accountId)) await rpc.setConfig(accountId, PENDING_KEY, null)
    else await rpc.removeAccount(accountId)
  }
}
