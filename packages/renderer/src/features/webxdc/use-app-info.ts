import type { AppRef } from '@estuary/shared/ipc'
import { useEffect, useEffectEvent } from 'react'
import { invoke } from '../../core/bridge.ts'
import { onCoreEvent } from '../../core/client.ts'
import { useQuery } from '../../core/query.ts'

/** An app's icon and texts, kept up to date as its document and summary change. */
export function useAppInfo({ accountId, messageId }: AppRef) {
  const query = useQuery([accountId, messageId], () => invoke('webxdc.describe', { accountId, messageId }))
  const reload = useEffectEvent(query.reload)
  useEffect(
    () =>
      onCoreEvent(
        'MsgsChanged',
        ({ msgId }, profile) => profile === accountId && msgId === messageId && reload(),
      ),
    [accountId, messageId],
  )
  return query
}
