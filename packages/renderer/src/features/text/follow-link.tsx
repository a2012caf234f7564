import { t } from '@estuary/shared/i18n'
import { parseLink } from '@estuary/shared/links'
import { invoke } from '../../core/bridge.ts'
import { confirm } from '../../ui/dialogs.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { openLink } from '../links/index.ts'
import { isLookAlike } from './look-alike.ts'

async function openWebLink(address: string): Promise<void> {
  const { hostname, href } = new URL(address)
  const body = (
    <>
      <p>{t('message.lookAlike', { host: hostname })}</p>
      <code className="prose" dir="ltr">
        {href}
      </code>
    </>
  )
  if (
    isLookAlike(address) &&
    !(await confirm({
      title: t('message.lookAlikeTitle'),
      body,
      action: t('files.openAnyway'),
      danger: true,
    }))
  )
    return
  await invoke('app.openExternal', href)
}

/** A web link that shows its own target opens in the browser. Every other one goes to the link queue. */
export function followLink(address: string): void {
  if (parseLink(address).kind === 'url' && URL.canParse(address)) attempt(() => openWebLink(address))
  else openLink(address)
}
