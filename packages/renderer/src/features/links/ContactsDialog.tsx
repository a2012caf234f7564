import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import type { ContactsLink } from '@estuary/shared/links'
import { formatVcards } from '@estuary/shared/vcard'
import { rpc } from '../../core/client.ts'
import { openChatWith } from '../../core/navigation.ts'
import { Note } from '../../ui/feedback.tsx'
import { toast } from '../../ui/toasts.tsx'
import { Facts, ProfileChoice, useChosenProfile } from '../setup/index.ts'
import { Prompt } from './Prompt.tsx'

const MOST_LISTED = 200

export function ContactsDialog({ link, close }: { link: ContactsLink; close: () => void }) {
  const { cards, withoutAddress, cutOff, guessedEncoding } = link
  const [accountId, choose] = useChosenProfile()
  const count = cards.length
  const keyless = cards.filter((card) => !card.key).length
  const lines = cards
    .slice(0, MOST_LISTED)
    .map(({ name, address }) => (name ? `${name} · ${address}` : address))

  async function importAll() {
    const ids = await rpc.importVcardContents(accountId, formatVcards(cards))
    if (ids.length < count)
      throw new UserError(t('links.partlyImported', { imported: ids.length, total: count }))
    toast(t('links.imported', { count }))
    if (count === 1 && keyless === 0 && ids[0]) await openChatWith(accountId, ids[0])
  }
  return (
    <Prompt
      title={t('links.kind_contacts')}
      actions={[{ label: t('links.import', { count }), run: importAll }]}
      close={close}
    >
      <Facts
        rows={[
          [t('links.contacts', { count }), [...lines, ...(count > MOST_LISTED ? ['…'] : [])].join('\n')],
        ]}
      />
      {guessedEncoding && <Note tone="warning">{t('links.guessedEncoding')}</Note>}
      {cutOff && <Note tone="warning">{t('links.lastCardCutOff')}</Note>}
      {withoutAddress.length > 0 && (
        <Note>{t('links.withoutAddress', { count: withoutAddress.length })}</Note>
      )}
      {keyless > 0 && <p className="muted">{t('links.keyless', { count: keyless })}</p>}
      <ProfileChoice label={t('links.profile')} value={accountId} onChange={choose} />
    </Prompt>
  )
}
