import { t } from '@estuary/shared/i18n'
import type { InviteLink } from '@estuary/shared/links'
import { Megaphone, UserRound, UsersRound } from 'lucide-react'
import { invoke } from '../../core/bridge.ts'
import { rpc } from '../../core/client.ts'
import { openChat } from '../../core/navigation.ts'
import { useQuery } from '../../core/query.ts'
import { useAction } from '../../lib/use-action.ts'
import { Button } from '../../ui/Button.tsx'
import { Dialog } from '../../ui/Dialog.tsx'
import { ErrorNote } from '../../ui/feedback.tsx'
import { toast } from '../../ui/toasts.tsx'
import { ProfileChoice, useChosenProfile } from '../setup/index.ts'
import styles from './join.module.css'

const ICONS = { contact: UserRound, group: UsersRound, channel: Megaphone }

/** What can be done with the invite. The core is only asked about one's own: for any other it would add a contact. */
async function offerFor(accountId: number, link: InviteLink): Promise<'join' | 'withdraw' | 'revive'> {
  const relays = await rpc.listTransports(accountId)
  if (!relays.some(({ addr }) => addr.toLowerCase() === link.address.toLowerCase())) return 'join'
  const { kind } = await rpc.checkQr(accountId, link.text)
  return (['withdraw', 'revive'] as const).find((offer) => kind.startsWith(offer)) ?? 'join'
}

export function JoinDialog({ link, close }: { link: InviteLink; close: () => void }) {
  const [accountId, choose] = useChosenProfile()
  const { value: offer = 'join' } = useQuery([accountId], () => offerFor(accountId, link))
  const accept = useAction(async () => {
    // The dialog says "Join" until it knows better, and that click must never withdraw an invite.
    if ((await offerFor(accountId, link)) !== offer) return
    if (offer === 'join') {
      const { chatId, alreadyMember } = await invoke('joins.start', { accountId, invite: link.text })
      openChat(accountId, chatId)
      if (alreadyMember) toast(t('join.alreadyMember'))
    } else {
      await rpc.setConfigFromQr(accountId, link.text)
      toast(t(`join.${offer}Done`))
    }
    close()
  })
  const Icon = ICONS[link.to]
  const name = link.name || link.address

  return (
    <Dialog
      title={offer === 'join' ? t(`links.kind_${link.to}`) : t('join.ownTitle')}
      onClose={close}
      actions={
        <>
          <Button onClick={close}>{t('common.cancel')}</Button>
          <Button variant={offer === 'withdraw' ? 'danger' : 'primary'} onClick={() => accept.run()}>
            {offer === 'join' ? t(`join.action_${link.to}`) : t(`join.${offer}`)}
          </Button>
        </>
      }
    >
      <div className={styles.invitation}>
        <span className={styles.emblem}>
          <Icon size={30} />
        </span>
        <strong dir="auto">{link.chatName || name}</strong>
        {link.chatName && link.name && <span>{t('join.invitedBy', { name })}</span>}
        {(link.chatName || link.name) && <bdi className="muted">{link.address}</bdi>}
      </div>
      <p className="prose">
        {offer === 'join' ? t(`join.body_${link.to}`, { name }) : t(`join.${offer}Body`)}
      </p>
      <ProfileChoice label={t('links.profile')} value={accountId} onChange={choose} />
      <ErrorNote error={accept.error} fallback={t('join.failed')} />
    </Dialog>
  )
}
