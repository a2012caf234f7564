import type { T } from '@deltachat/jsonrpc-client'
import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { type AccountLink, type LoginLink, parseLink } from '@estuary/shared/links'
import { onCoreEvent, rpc } from '../../core/client.ts'
import { pause } from '../../lib/pause.ts'
import { toast } from '../../ui/toasts.tsx'
import { applySetupProxy, goOnline, runInCore, setUpNewProfile, type Task } from '../setup/index.ts'
import { explainSignUpError } from './explain.ts'

export const DEFAULT_RELAY = 'nine.testrun.org'
/** The core's last warnings reach the window a frame after its error. */
const WARNINGS_LAG_MS = 100

/** Where an account comes from. */
type Source = LoginLink | AccountLink | { kind: 'form'; entered: T.EnteredLoginParam }

function hostOf(source: Source): string {
  if (source.kind === 'account') return source.host
  const [host, address] =
    source.kind === 'form'
      ? [source.entered.imapServer, source.entered.addr]
      : [source.login.imap.host, source.login.address]
  return host ?? address.slice(address.indexOf('@') + 1)
}

/** What someone typed for a relay: its domain, its web address, or a link. */
export function relayLink(typed: string): LoginLink | AccountLink {
  const domain = typed.trim().replace(/^https?:\/\/([^/]+)\/?$/i, '$1')
  const link = parseLink(/dc(?:login|account):/i.test(typed) ? typed : `dcaccount:${domain}`)
  if (link.kind === 'login' || (link.kind === 'account' && !/^[^:]*\s/.test(domain))) return link
  const isDamagedLink = link.kind === 'error' && link.cause !== 'accountHost'
  throw new UserError(isDamagedLink ? t(`linkErrors.${link.cause}`) : t('signup.badRelay'))
}

export function createProfile(task: Task, source: Source, config: Record<string, string>): Promise<void> {
  return setUpNewProfile(task, async (accountId) => {
    for (const [key, value] of Object.entries(config)) await rpc.setConfig(accountId, key, value)
    await applySetupProxy(accountId)
    await connect(task, accountId, source)
  })
}

export async function addRelayTo(task: Task, accountId: number, source: Source): Promise<void> {
  // The core disconnects the profile meanwhile, and does not reconnect it after every kind of failure.
  await connect(task, accountId, source, () => goOnline(accountId))
  toast(t('signup.relayAdded', { host: hostOf(source) }))
}

async function connect(
  task: Task,
  accountId: number,
  source: Source,
  afterwards?: () => unknown,
): Promise<void> {
  const viaProxy = (await rpc.getConfig(accountId, 'proxy_enabled')) === '1'
  const attempt = {
    host: hostOf(source),
    warnings: [] as string[],
    viaProxy,
    whileRequesting: 'url' in source,
  }
  const subscriptions = [
    onCoreEvent('Warning', ({ msg }, from) => from === accountId && attempt.warnings.push(msg)),
    onCoreEvent('ConfigureProgress', ({ progress }, from) => {
      if (from === accountId && progress > 0) attempt.whileRequesting = false
    }),
  ]
  const logIn = () =>
    source.kind === 'form'
      ? rpc.addOrUpdateTransport(accountId, source.entered)
      : rpc.addTransportFromQr(accountId, source.text)
  try {
    await runInCore(task, accountId, 'ConfigureProgress', () => logIn().finally(afterwards))
  } catch (error) {
    await pause(WARNINGS_LAG_MS)
    throw explainSignUpError(error, attempt)
  } finally {
    for (const unsubscribe of subscriptions) unsubscribe()
  }
}
