import { C } from '@deltachat/jsonrpc-client'
import { t } from '@estuary/shared/i18n'
import { RefreshCw, WifiOff } from 'lucide-react'
import { rpc } from '../../core/client.ts'
import { useQuery } from '../../core/query.ts'
import { useDebounced } from '../../lib/use-debounced.ts'
import { attempt } from '../../ui/toasts.tsx'
import { showSettings } from '../settings/index.ts'
import styles from './Sidebar.module.css'

/** A connection that is made at once is not worth a line that comes and goes. */
const QUIET_MS = 1200

export function Connectivity({ accountId }: { accountId: number }) {
  const level = useQuery([accountId], () => rpc.getConnectivity(accountId), {
    on: ['ConnectivityChanged'],
    accountId,
  }).value
  const down = level !== undefined && level < C.DC_CONNECTIVITY_WORKING
  const lasting = useDebounced(down, QUIET_MS, false)
  const connecting = level === C.DC_CONNECTIVITY_CONNECTING
  return (
    <div role="status">
      {down && lasting && (
        <button
          type="button"
          className={styles.connectivity}
          onClick={() => attempt(() => showSettings(accountId, 'connection'))}
        >
          {connecting ? <RefreshCw size={16} /> : <WifiOff size={16} />}
          {t(connecting ? 'chatList.connecting' : 'chatList.notConnected')}
        </button>
      )}
    </div>
  )
}
