import { Signal } from '@estuary/shared/core'
import { useEffect } from 'react'
import { rpc } from './client.ts'
import { useQuery } from './query.ts'

/** The core has no event for most changes made on this device. */
const written = new Signal<{ accountId: number; key: string }>()

export async function setConfig(accountId: number, key: string, value: string | null): Promise<void> {
  await rpc.setConfig(accountId, key, value)
  written.emit({ accountId, key })
}

/** A setting of a profile: undefined while it loads, null if it is not set. */
export function useConfig(accountId: number, key: string): string | null | undefined {
  const { value, reload } = useQuery([accountId, key], () => rpc.getConfig(accountId, key), {
    on: ['ConfigSynced', 'AccountsItemChanged'],
    accountId,
  })
  useEffect(() => written.on((change) => change.accountId === accountId && change.key === key && reload()))
  return value
}
