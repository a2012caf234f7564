import { t } from '@estuary/shared/i18n'
import { invoke } from '../../core/bridge.ts'
import { setConfig, useConfig } from '../../core/config.ts'
import { Section, Switch } from '../../ui/fields.tsx'
import { attempt } from '../../ui/toasts.tsx'

const KEY = 'webxdc_realtime_enabled'

export function WebxdcSettings({ accountId }: { accountId: number }) {
  const stored = useConfig(accountId, KEY)

  async function change(enabled: boolean) {
    await setConfig(accountId, KEY, enabled ? '1' : '0')
    // The core stays in the channels that it has joined, so main takes it out.
    await invoke('webxdc.realtimeChanged', accountId)
  }

  if (stored === undefined) return null
  return (
    <Section title={t('webxdc.apps')}>
      <Switch
        label={t('webxdc.realtime')}
        hint={t('webxdc.realtimeHint')}
        value={stored === '1'}
        onChange={(enabled) => attempt(() => change(enabled))}
      />
    </Section>
  )
}
