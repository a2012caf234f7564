import { C } from '@deltachat/jsonrpc-client'
import type { Core } from '@estuary/core-host'
import { stockTexts, t } from '@estuary/shared/i18n'

/** The core has two sentences for each length of the timer, which are put together from these parts. */
function timerTexts(): [name: string, text: string][] {
  const times = {
    SECONDS: t('stock.seconds'),
    MINUTES: t('stock.minutes'),
    HOURS: t('stock.hours'),
    DAYS: t('stock.days'),
    WEEKS: t('stock.weeks'),
    '1_HOUR': t('stock.oneHour'),
    '1_DAY': t('stock.oneDay'),
    '1_WEEK': t('stock.oneWeek'),
    '1_YEAR': t('stock.oneYear'),
  }
  return Object.entries(times).flatMap(([length, time]): [string, string][] => [
    [`EPHEMERAL_TIMER_${length}_BY_YOU`, t('stock.timerByYou', { time })],
    [
      `EPHEMERAL_TIMER_${length}_BY_OTHER`,
      t('stock.timerByOther', { time, name: time.includes('%1$s') ? '%2$s' : '%1$s' }),
    ],
  ])
}

/**
 * The core's texts in the current language, by their ids. It forgets them when it ends.
 * Its texts for failed logins stay as they are: the window recognises them and words its own.
 */
export async function stockStrings(): Promise<Record<number, string>> {
  const texts = [...Object.entries(await stockTexts()), ...timerTexts()]
  const ids: Record<string, unknown> = C
  const strings: Record<number, string> = {}
  for (const [name, text] of texts) {
    const id = ids[`DC_STR_${name}`]
    if (typeof id === 'number') strings[id] = text
  }
  return strings
}

/** After sign-up the core adds a photo of a phone app to its welcome, unless that label counts as used. */
export function skipWelcomePhoto(core: Core): void {
  core.events.on((events) => {
    const signingUp = events.filter(({ event }) => event.kind === 'ConfigureProgress' && event.progress > 0)
    // It fails for a sign-up that was cancelled meanwhile.
    for (const accountId of new Set(signingUp.map(({ contextId }) => contextId)))
      core.rpc.addDeviceMessage(accountId, 'core-welcome-image', null).catch(() => {})
  })
}
