import QRCode from 'qrcode'
import { channelInvites } from './chat/directory.ts'
import { newToken } from './commands/built-in.ts'
import type { Context } from './context.ts'
import { log } from './log.ts'

/** Prints what the operator needs to reach the bot and to become its admin. */
export async function announce(context: Context): Promise<void> {
  const { config, address, invite, state } = context
  log.info(`${config.display_name} is ${address}. Scan the code or open the link to chat with it.`)
  // On a terminal the code brings its own black and white, so it scans under any colour scheme.
  console.log(
    await QRCode.toString(
      invite,
      process.stdout.isTTY
        ? { type: 'terminal', small: true, errorCorrectionLevel: 'L' }
        : { type: 'utf8', errorCorrectionLevel: 'L' },
    ),
  )
  log.info(`Invite: ${invite}`)
  for (const { name, link } of await channelInvites(context)) log.info(`Channel "${name}": ${link}`)

  // Until it is used, the first token is shown at each start: the first start's output is easily lost.
  if (state.admins.rows.size > 0) return
  const [token = newToken()] = state.tokens.rows.keys()
  state.commit([state.tokens.put(token, true)])
  log.info(`To become its admin, send it: /admin_token ${token}`)
}
