import { t } from '@estuary/shared/i18n'
import { Copy, FolderOpen } from 'lucide-react'
import { invoke } from '../../core/bridge.ts'
import { rpc } from '../../core/client.ts'
import { useQuery } from '../../core/query.ts'
import { Button } from '../../ui/Button.tsx'
import { copyText } from '../../ui/copy.ts'
import { ErrorNote, Note } from '../../ui/feedback.tsx'
import { Section } from '../../ui/fields.tsx'
import { attempt } from '../../ui/toasts.tsx'
import styles from './desktop.module.css'

type Fact = [name: string, value: string]

function Facts({ facts }: { facts: Fact[] }) {
  return (
    <dl className={styles.facts}>
      {facts.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>
            <bdi>{value}</bdi>
          </dd>
        </div>
      ))}
    </dl>
  )
}

export function About() {
  const { value: about, error } = useQuery([], () => invoke('desktop.about'))
  // Asked apart, since the rest matters most when the core does not answer.
  const { value: core } = useQuery([], () => rpc.getSystemInfo())
  if (!about) return <ErrorNote error={error} />
  const versions: Fact[] = [
    ['Estuary', about.versions.estuary],
    [t('desktop.core'), core?.['deltachat_core_version']?.replace(/^v/, '') ?? '–'],
    ['Electron', about.versions.electron],
    ['Chromium', about.versions.chromium],
    [t('desktop.operatingSystem'), about.versions.system],
  ]
  const report = versions.map((fact) => fact.join(': ')).join('\n')
  return (
    <>
      <p>{t('desktop.tagline')}</p>
      {about.isFallbackRuntime && <Note tone="warning">{t('desktop.fallback')}</Note>}
      <Section title={t('desktop.versions')}>
        <Facts facts={versions} />
        <div className="row">
          <Button icon={Copy} onClick={() => attempt(() => copyText(report))}>
            {t('desktop.copyVersions')}
          </Button>
        </div>
      </Section>
      <Section title={t('desktop.folders')}>
        <Facts
          facts={[
            [t('desktop.dataFolder'), about.dataFolder],
            [t('desktop.logFolder'), about.logFolder],
          ]}
        />
        <p className="muted">{t('desktop.logHint')}</p>
        <div className="row">
          <Button icon={FolderOpen} onClick={() => attempt(() => invoke('desktop.openLogs'))}>
            {t('desktop.openLogs')}
          </Button>
        </div>
      </Section>
    </>
  )
}
