import { t } from '@estuary/shared/i18n'
import { type Link, parseLink } from '@estuary/shared/links'
import { enqueueLink } from '../../core/link-queue.ts'
import { Dialog } from '../../ui/Dialog.tsx'
import { showDialog } from '../../ui/dialogs.tsx'
import styles from './scanner.module.css'
import { summarize } from './summary.ts'

/** Queues one code. Of several, the user picks one. */
export async function openCodes(codes: string[]): Promise<void> {
  const links = codes.map(parseLink)
  const link = links.length > 1 ? await chooseAmong(links) : links[0]
  if (link) enqueueLink(link)
}

function chooseAmong(links: Link[]): Promise<Link | undefined> {
  return showDialog<Link>((close) => (
    <Dialog title={t('scanner.several', { count: links.length })} onClose={() => close()}>
      <ul className={styles.codes}>
        {links.map((link, index) => {
          const { kind, detail } = summarize(link)
          return (
            <li key={index}>
              <button type="button" onClick={() => close(link)}>
                <strong>{kind}</strong>
                <bdi className="ellipsis muted">{detail}</bdi>
              </button>
            </li>
          )
        })}
      </ul>
    </Dialog>
  ))
}
