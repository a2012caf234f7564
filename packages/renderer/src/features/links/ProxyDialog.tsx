import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import type { ProxyLink } from '@estuary/shared/links'
import { rpc } from '../../core/client.ts'
import { setConfig } from '../../core/config.ts'
import { toast } from '../../ui/toasts.tsx'
import { Facts, goOnline, ProfileChoice, useChosenProfile, useSetupProxy } from '../setup/index.ts'
import { openInBrowser } from './plain-dialogs.tsx'
import { Prompt } from './Prompt.tsx'

const PROTOCOLS = { socks5: 'SOCKS5', http: 'HTTP', https: 'HTTPS', shadowsocks: 'Shadowsocks' }

async function connectThrough(accountId: number, proxy: ProxyLink): Promise<void> {
  if (accountId === 0) return useSetupProxy.setState({ proxy })
  await rpc.setConfigFromQr(accountId, proxy.text).catch((error: unknown) => {
    throw new UserError(t('links.proxyRefused'), error)
  })
  // The core has set these, but says so to no view.
  await setConfig(accountId, 'proxy_url', await rpc.getConfig(accountId, 'proxy_url'))
  await setConfig(accountId, 'proxy_enabled', '1')
  // Connections that are open would go on without the proxy.
  await rpc.stopIo(accountId)
  await goOnline(accountId)
  toast(t('links.proxyOn'))
}

export function ProxyDialog({ link, close }: { link: ProxyLink; close: () => void }) {
  const [accountId, choose] = useChosenProfile()
  const use = { label: t('links.useProxy'), run: () => connectThrough(accountId, link) }
  // `https://host:8443` may just as well be a web site.
  const mayBeSite = link.protocol.startsWith('http') && !link.text.includes('@')
  return (
    <Prompt
      title={t('links.kind_proxy')}
      actions={mayBeSite ? [openInBrowser(link.text), use] : [use]}
      close={close}
    >
      <Facts
        rows={[
          [t('links.server'), `${link.host}:${link.port}`],
          [t('links.protocol'), PROTOCOLS[link.protocol]],
        ]}
      />
      <p>{t('links.proxyBody')}</p>
      <ProfileChoice
        label={t('links.profile')}
        newLabel={t('links.nextProfile')}
        value={accountId}
        onChange={choose}
      />
    </Prompt>
  )
}
