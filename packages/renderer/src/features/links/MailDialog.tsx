import { t } from '@estuary/shared/i18n'
import type { MailLink } from '@estuary/shared/links'
import { setConfig } from '../../core/config.ts'
import { openChat } from '../../core/navigation.ts'
import { useQuery } from '../../core/query.ts'
import { ErrorNote, Note } from '../../ui/feedback.tsx'
import { addToDraft, adoptDraft } from '../drafts/index.ts'
import { showInvite } from '../invite/index.ts'
import { pickChat } from '../pickers/index.ts'
import { Facts, ProfileChoice, useChosenProfile } from '../setup/index.ts'
import { chatFor, draftText, type MailRoute, routeFor } from './mail.ts'
import { copy } from './plain-dialogs.tsx'
import { Prompt, type PromptAction } from './Prompt.tsx'

export function MailDialog({ link, close }: { link: MailLink; close: () => void }) {
  const [accountId, choose] = useChosenProfile()
  const { value: route, error } = useQuery([accountId], () => routeFor(accountId, link))
  const text = draftText(link)

  async function write() {
    const chat =
      link.to.length > 0
        ? { accountId, chatId: await chatFor(accountId, link) }
        : await pickChat({ accountId, title: t('links.chooseChat') })
    if (!chat) return
    // A draft that only the core has, as after a restored backup, must be kept too.
    await adoptDraft(chat)
    openChat(chat.accountId, chat.chatId)
    addToDraft(chat, { text })
  }
  const draft = { label: t(link.to.length > 0 ? 'links.openDraft' : 'links.chooseChat'), run: write }
  const invite = { label: t('links.shareInvite'), run: () => void showInvite(accountId, null) }
  const allowPlain = {
    label: t('links.allowPlain'),
    run: () => setConfig(accountId, 'force_encryption', '0').then(write),
  }
  const actions: Record<MailRoute, PromptAction[]> = {
    encrypted: [draft],
    plain: [draft],
    plainIsOff: [allowPlain, invite],
    relayRefusesPlain: text ? [copy(text), invite] : [invite],
  }

  return (
    <Prompt title={t('links.kind_mail')} actions={route ? actions[route] : []} close={close}>
      <Facts
        rows={[
          [t('links.to'), link.to.join(', ') || t('links.nobodyYet')],
          [t('links.subject'), link.subject],
          [t('links.body'), link.body],
        ]}
      />
      {route && <Note tone={route === 'encrypted' ? 'info' : 'warning'}>{t(`links.route_${route}`)}</Note>}
      {link.bcc.length > 0 && <Note>{t('links.bccLeftOut', { addresses: link.bcc.join(', ') })}</Note>}
      <ErrorNote error={error} />
      <ProfileChoice label={t('links.profile')} value={accountId} onChange={choose} />
    </Prompt>
  )
}
