import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { parseLink, parseTypedProxy } from '@estuary/shared/links'
import { Plus, Trash2, Waypoints } from 'lucide-react'
import { useState } from 'react'
import { rpc } from '../../core/client.ts'
import { setConfig, useConfig } from '../../core/config.ts'
import { useHost } from '../../core/host.ts'
import { useAction } from '../../lib/use-action.ts'
import { Button, IconButton } from '../../ui/Button.tsx'
import { ErrorNote } from '../../ui/feedback.tsx'
import { Section, Switch, TextField } from '../../ui/fields.tsx'
import { RowContent } from '../../ui/ListBox.tsx'
import styles from './Settings.module.css'

/** Without the user name and password. */
function labelOf(url: string): string {
  const link = parseLink(url)
  return link.kind === 'proxy' ? `${link.host}:${link.port}` : url.replace(/^.*@/, '')
}

export function Proxies({ accountId }: { accountId: number }) {
  // The core keeps one proxy a line, and uses the first.
  const urls = (useConfig(accountId, 'proxy_url') ?? '').split('\n').filter(Boolean)
  const enabled = useConfig(accountId, 'proxy_enabled') === '1'
  const [typed, setTyped] = useState('')

  async function apply(list: string[], on: boolean) {
    // Stopped first, so that no connection is made halfway through the change.
    await rpc.stopIo(accountId)
    await setConfig(accountId, 'proxy_url', list.join('\n'))
    await setConfig(accountId, 'proxy_enabled', on && list.length > 0 ? '1' : '0')
    if (!useHost.getState().offline) await rpc.startIo(accountId)
  }
  const without = (url: string) => urls.filter((other) => other !== url)
  const action = useAction((step: () => Promise<void>) => step())

  async function add() {
    const link = parseTypedProxy(typed)
    if (link.kind !== 'proxy') throw new UserError(t('settings.notProxy'))
    await apply([link.text, ...without(link.text)], true)
    setTyped('')
  }

  return (
    <Section title={t('settings.proxies')}>
      {urls.length > 0 && (
        <Switch
          label={t('settings.useProxy')}
          value={enabled}
          onChange={(on) => action.run(() => apply(urls, on))}
        />
      )}
      {urls.map((url, index) => (
        <div key={url} className={styles.item}>
          <RowContent
            lead={<Waypoints size={20} />}
            title={labelOf(url)}
            subtitle={index === 0 && enabled ? t('settings.proxyInUse') : url.split(':')[0]}
          />
          {index > 0 && (
            <Button variant="quiet" onClick={() => action.run(() => apply([url, ...without(url)], true))}>
              {t('settings.useThis')}
            </Button>
          )}
          <IconButton
            icon={Trash2}
            label={t('settings.removeNamed', { name: labelOf(url) })}
            onClick={() => action.run(() => apply(without(url), enabled))}
          />
        </div>
      ))}
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault()
          action.run(add)
        }}
      >
        <TextField
          label={t('settings.proxyLink')}
          hint={t('settings.proxyHint')}
          dir="ltr"
          spellCheck={false}
          value={typed}
          onChange={setTyped}
        />
        <ErrorNote error={action.error} />
        <div className="row">
          <Button type="submit" icon={Plus} disabled={!typed.trim()}>
            {t('settings.addProxy')}
          </Button>
        </div>
      </form>
    </Section>
  )
}
