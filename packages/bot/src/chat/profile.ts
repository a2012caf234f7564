import { createHash } from 'node:crypto'
import { resolve } from 'node:path'
import type { RawClient } from '@deltachat/jsonrpc-client'
import { parseLink } from '@estuary/shared/links'
import type { LoadedConfig } from '../config/load.ts'
import type { Context, Profile } from '../context.ts'
import { causeOf, log } from '../log.ts'
import type { State } from '../state/state.ts'

/** Signs up at the first start, and brings name and avatar in line with the config at each. */
export async function setUpProfile(rpc: RawClient, loaded: LoadedConfig, state: State): Promise<Profile> {
  const { config, locate } = loaded
  const accountId = (await rpc.getAllAccountIds())[0] ?? (await rpc.addAccount())
  const known = state.settings.rows.get('fingerprint')
  // Admins and chats are remembered by id. In another profile the same ids would be other people.
  const mismatch = new Error(
    `${resolve(config.data_dir)} holds the state of another profile. Restore its "accounts" folder, or start with an empty data_dir.`,
  )
  if (known && !(await rpc.isConfigured(accountId))) throw mismatch

  await rpc.batchSetConfig(accountId, { bot: '1', displayname: config.display_name })
  await rpc
    .setConfig(accountId, 'selfavatar', config.avatar ? resolve(config.avatar) : null)
    .catch((cause: unknown) => {
      throw new Error(`${locate(['avatar'])}: is no image that the core can read: ${causeOf(cause)}`, {
        cause,
      })
    })
  const address = await signUp(rpc, accountId, loaded, state)

  const invite = await rpc.getChatSecurejoinQrCode(accountId, null)
  const link = parseLink(invite)
  if (link.kind !== 'invite') throw new Error('The core made an invite link that cannot be read.')
  if (known && known !== link.fingerprint) throw mismatch
  return { accountId, address, fingerprint: link.fingerprint, invite }
}

async function signUp(
  rpc: RawClient,
  accountId: number,
  { config, locate }: LoadedConfig,
  state: State,
): Promise<string> {
  const currentAddress = async () => (await rpc.getConfig(accountId, 'configured_addr')) ?? ''
  const { qr } = config
  const digest = createHash('sha256').update(qr.text).digest('hex')
  const address = await currentAddress()
  if (address && (state.settings.rows.get('qr') ?? digest) === digest) return address
  // A new link for the same address brings a new password or server. Any other would cut the bot off from its chats.
  if (address && !(qr.kind === 'login' && qr.login.address.toLowerCase() === address.toLowerCase())) {
    log.warn(
      `${locate(['qr'])}: has changed, but the bot stays ${address}. A new profile needs an empty data_dir.`,
    )
    return address
  }

  log.info(address ? 'Logging in with the new qr…' : 'Signing up…')
  await rpc.addTransportFromQr(accountId, qr.text).catch((cause: unknown) => {
    throw new Error(`${locate(['qr'])}: the sign-up failed: ${causeOf(cause)}`, { cause })
  })
  state.commit([state.settings.put('qr', digest)])
  return currentAddress()
}

export async function goOnline({ rpc, accountId, events, state, fingerprint }: Context): Promise<void> {
  const idle = new Promise<void>((resolve) => {
    const off = events.on((batch) => {
      if (!batch.some(({ event }) => event.kind === 'ImapInboxIdle')) return
      off()
      resolve()
    })
  })
  await rpc.startIo(accountId)
  if (state.settings.rows.has('fingerprint')) return
  // A new profile skips mail that comes before its first look into the inbox, so nobody gets its address until then.
  await idle
  state.commit([state.settings.put('fingerprint', fingerprint)])
}
