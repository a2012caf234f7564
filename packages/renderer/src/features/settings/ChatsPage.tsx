import { t } from '@estuary/shared/i18n'
import { rpc } from '../../core/client.ts'
import { changeSettings, useSetting } from '../../core/host.ts'
import { formatBytes, formatDuration } from '../../lib/format.ts'
import { confirm } from '../../ui/dialogs.tsx'
import { Section, Select } from '../../ui/fields.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { ConfigSelect } from './config-fields.tsx'

const DOWNLOAD_LIMITS = [0, 163_840, 655_360, 5_242_880, 26_214_400]
const DELETE_AFTER = [0, 3600, 86_400, 604_800, 5 * 604_800, 31_536_000]

export function ChatsPage({ accountId }: { accountId: number }) {
  const sendKey = useSetting('sendKey')

  async function approveDeletion(seconds: number): Promise<boolean> {
    if (seconds === 0) return true
    const count = await rpc.estimateAutoDeletionCount(accountId, false, seconds)
    return confirm({
      title: t('settings.autoDeleteTitle', { time: formatDuration(seconds) }),
      body: t('settings.autoDeleteBody', { count }),
      action: t('common.delete'),
      danger: true,
    })
  }

  return (
    <>
      <Section title={t('settings.writing')}>
        <Select
          label={t('settings.sendKey')}
          value={sendKey}
          options={[
            { value: 'enter', label: t('settings.sendEnter') },
            { value: 'ctrlEnter', label: t('settings.sendCtrlEnter') },
          ]}
          onChange={(value) => attempt(() => changeSettings({ sendKey: value }))}
        />
      </Section>
      <Section title={t('settings.media')}>
        <ConfigSelect
          accountId={accountId}
          name="media_quality"
          label={t('settings.mediaQuality')}
          hint={t('settings.mediaQualityHint')}
          values={[0, 1]}
          labelOf={(value) => t(value ? 'settings.qualitySmall' : 'settings.qualityBalanced')}
        />
        <ConfigSelect
          accountId={accountId}
          name="download_limit"
          label={t('settings.autoDownload')}
          values={DOWNLOAD_LIMITS}
          labelOf={(bytes) =>
            bytes ? t('settings.upTo', { size: formatBytes(bytes) }) : t('settings.everything')
          }
        />
      </Section>
      <Section title={t('settings.storage')}>
        <ConfigSelect
          accountId={accountId}
          name="delete_device_after"
          label={t('settings.autoDelete')}
          values={DELETE_AFTER}
          labelOf={(seconds) => (seconds ? formatDuration(seconds) : t('settings.never'))}
          approve={approveDeletion}
        />
      </Section>
    </>
  )
}
