import { t } from '@estuary/shared/i18n'
import type { LinkErrorCause } from '@estuary/shared/links'
import { invoke } from '../../core/bridge.ts'
import { Button } from '../../ui/Button.tsx'
import { copyText } from '../../ui/copy.ts'
import { Dialog } from '../../ui/Dialog.tsx'
import { Note } from '../../ui/feedback.tsx'
import { Facts } from '../setup/index.ts'
import { Prompt, type PromptAction } from './Prompt.tsx'

export const openInBrowser = (url: string): PromptAction => ({
  label: t('links.openInBrowser'),
  run: () => invoke('app.openExternal', url),
})

export const copy = (text: string): PromptAction => ({ label: t('links.copy'), run: () => copyText(text) })

/** The host stands alone and in Punycode, so that an address cannot pass for another site's. */
export function UrlDialog({ url, host, close }: { url: string; host: string; close: () => void }) {
  return (
    <Prompt title={t('links.kind_url')} actions={[copy(url), openInBrowser(url)]} close={close}>
      <Facts
        rows={[
          [t('links.site'), host],
          [t('links.fullAddress'), url],
        ]}
      />
    </Prompt>
  )
}

export function TextDialog({ text, close }: { text: string; close: () => void }) {
  return (
    <Prompt title={t('links.kind_text')} actions={[copy(text)]} close={close}>
      <Facts rows={[[t('links.notALink'), text]]} />
    </Prompt>
  )
}

export function DamagedDialog({ cause, close }: { cause: LinkErrorCause; close: () => void }) {
  const ok = (
    <Button variant="primary" onClick={close}>
      {t('links.ok')}
    </Button>
  )
  return (
    <Dialog title={t('links.kind_error')} onClose={close} actions={ok}>
      <Note tone="danger">{t(`linkErrors.${cause}`)}</Note>
    </Dialog>
  )
}
