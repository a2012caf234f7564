import type { RawClient } from '@deltachat/jsonrpc-client'
import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'

/** What the shipped core writes. It opens a newer database without a word. A test keeps this number true. */
export const DATABASE_VERSION = 159

const CHECKED_KEY = 'ui.estuary.v1.checkedDatabase'

/** If a newer core wrote the profile: its name, and the versions for "Details". */
export async function findNewer(
  rpc: RawClient,
  accountId: number,
): Promise<{ name: string; details: string } | undefined> {
  const version = Number((await rpc.getInfo(accountId))['database_version'])
  if (version <= DATABASE_VERSION) return undefined
  const config = await rpc.batchGetConfig(accountId, ['displayname', 'configured_addr'])
  return {
    name: config['displayname'] || config['configured_addr'] || String(accountId),
    details: `Database version ${version}, supported up to ${DATABASE_VERSION}`,
  }
}

/** For an accounts folder that was copied in by hand. Asking is slow in a large profile, so one that passed is not asked again. */
export async function warnOfNewerProfiles(rpc: RawClient, warn: (error: UserError) => void): Promise<void> {
  for (const { id, kind } of await rpc.getAllAccounts()) {
    if (kind !== 'Configured' || (await rpc.getConfig(id, CHECKED_KEY)) === String(DATABASE_VERSION)) continue
    const newer = await findNewer(rpc, id)
    if (newer) warn(new UserError(t('moveIn.newerInUse', { name: newer.name }), newer.details))
    else await rpc.setConfig(id, CHECKED_KEY, String(DATABASE_VERSION))
  }
}
