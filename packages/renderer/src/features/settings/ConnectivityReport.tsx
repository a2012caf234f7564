import { t } from '@estuary/shared/i18n'
import { RefreshCw } from 'lucide-react'
import type { ReactNode } from 'react'
import { rpc } from '../../core/client.ts'
import { useQuery } from '../../core/query.ts'
import { Button } from '../../ui/Button.tsx'
import { ErrorNote, ProgressBar } from '../../ui/feedback.tsx'
import { Section } from '../../ui/fields.tsx'
import { attempt } from '../../ui/toasts.tsx'
import styles from './Settings.module.css'

/** The core reports as a page, which holds text from servers. Only its text and a few known shapes are taken over. */
function render(node: Node, key: number): ReactNode {
  if (!(node instanceof Element)) return node.textContent
  const { classList, localName, textContent } = node
  if (classList.contains('dot'))
    return (
      <span
        key={key}
        className={styles.dot}
        data-color={['green', 'yellow', 'red'].find((color) => classList.contains(color))}
      />
    )
  if (classList.contains('bar'))
    return (
      <ProgressBar key={key} label={t('settings.quota')} value={(parseInt(textContent, 10) || 0) / 100} />
    )
  if (localName === 'br') return <br key={key} />
  const Tag = localName === 'h3' ? 'h4' : localName === 'b' ? 'b' : localName === 'span' ? 'span' : 'div'
  return <Tag key={key}>{Array.from(node.childNodes, render)}</Tag>
}

/** Inline styles would only be refused by the page's policy, noisily. */
const parse = (html: string) =>
  new DOMParser().parseFromString(html.replace(/<style>.*?<\/style>| style="[^"]*"/gs, ''), 'text/html').body

export function ConnectivityReport({ accountId }: { accountId: number }) {
  const { value: report, error } = useQuery(
    [accountId],
    async () => parse(await rpc.getConnectivityHtml(accountId)),
    { on: ['ConnectivityChanged'], accountId },
  )
  return (
    <Section title={t('settings.connectivity')}>
      <ErrorNote error={error} />
      <div className={styles.report}>{report && Array.from(report.children, render)}</div>
      <div className="row">
        <Button icon={RefreshCw} onClick={() => attempt(() => rpc.maybeNetwork())}>
          {t('settings.reconnect')}
        </Button>
      </div>
    </Section>
  )
}
