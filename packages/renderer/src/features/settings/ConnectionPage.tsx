import { t } from '@estuary/shared/i18n'
import { Pencil, Plus, Server, Trash2 } from 'lucide-react'
import { rpc } from '../../core/client.ts'
import { setConfig, useConfig } from '../../core/config.ts'
import { useQuery } from '../../core/query.ts'
import { Button, IconButton } from '../../ui/Button.tsx'
import { confirm } from '../../ui/dialogs.tsx'
import { ErrorNote } from '../../ui/feedback.tsx'
import { Section } from '../../ui/fields.tsx'
import { RowContent } from '../../ui/ListBox.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { showAddRelay, showEditRelay } from '../signup/index.ts'
import { ConnectivityReport } from './ConnectivityReport.tsx'
import { Proxies } from './Proxies.tsx'
import styles from './Settings.module.css'

export function ConnectionPage({ accountId }: { accountId: number }) {
  return (
    <>
      <Relays accountId={accountId} />
      <ConnectivityReport accountId={accountId} />
      <Proxies accountId={accountId} />
    </>
  )
}

function Relays({ accountId }: { accountId: number }) {
  const {
    value: relays,
    error,
    reload,
  } = useQuery([accountId], () => rpc.listTransports(accountId), { on: ['TransportsModified'], accountId })
  const main = useConfig(accountId, 'configured_addr')
  const change = (action: () => Promise<unknown>) => () => attempt(() => action().finally(reload))

  async function remove(address: string) {
    if (
      await confirm({
        title: t('settings.removeRelayTitle', { address }),
        body: t('settings.removeRelayBody'),
        action: t('common.remove'),
        danger: true,
      })
    ) {
      await rpc.deleteTransport(accountId, address)
    }
  }

  return (
    <Section title={t('settings.relays')}>
      <ErrorNote error={error} />
      <ul className="stack" aria-label={t('settings.relays')}>
        {relays?.map((relay) => {
          const address = relay.addr
          return (
            <li key={address} className={styles.item}>
              <RowContent
                lead={<Server size={20} />}
                title={address}
                subtitle={t(address === main ? 'settings.mainRelay' : 'settings.otherRelay')}
              />
              {address !== main && (
                <Button
                  variant="quiet"
                  onClick={change(() => setConfig(accountId, 'configured_addr', address))}
                >
                  {t('settings.makeMain')}
                </Button>
              )}
              <IconButton
                icon={Pencil}
                label={t('settings.editNamed', { name: address })}
                onClick={change(() => showEditRelay(accountId, relay))}
              />
              {address !== main && (
                <IconButton
                  icon={Trash2}
                  label={t('settings.removeNamed', { name: address })}
                  onClick={change(() => remove(address))}
                />
              )}
            </li>
          )
        })}
      </ul>
      <div className="row">
        <Button icon={Plus} onClick={change(() => showAddRelay(accountId))}>
          {t('settings.addRelay')}
        </Button>
      </div>
    </Section>
  )
}
