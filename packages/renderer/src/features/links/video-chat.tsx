import type { ChatRef } from '@estuary/shared/drafts'
import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { parseLink, type VideoChatLink, videoChatRoom } from '@estuary/shared/links'
import { rpc } from '../../core/client.ts'
import { setConfig } from '../../core/config.ts'
import { confirm, promptText } from '../../ui/dialogs.tsx'
import { toast } from '../../ui/toasts.tsx'
import { Facts, ProfileChoice, useChosenProfile } from '../setup/index.ts'
import { Prompt } from './Prompt.tsx'

/** The core no longer keeps this setting. */
export const VIDEO_CHAT_KEY = 'ui.estuary.v1.video_chat'

/** Whoever guesses a room's name can enter it. */
const randomRoom = () => crypto.randomUUID().replaceAll('-', '')

export function VideoChatDialog({ link, close }: { link: VideoChatLink; close: () => void }) {
  const [accountId, choose] = useChosenProfile()
  async function keep() {
    await setConfig(accountId, VIDEO_CHAT_KEY, link.pattern)
    toast(t('links.videoChatSaved'))
  }
  return (
    <Prompt
      title={t('links.kind_videoChat')}
      actions={[{ label: t('links.useVideoChat'), run: keep }]}
      close={close}
    >
      <Facts
        rows={[
          [t('links.server'), link.host],
          [t('links.rooms'), videoChatRoom(link.pattern, '…')],
        ]}
      />
      <p>{t('links.videoChatBody')}</p>
      <ProfileChoice label={t('links.profile')} value={accountId} onChange={choose} />
    </Prompt>
  )
}

/** Asks for a profile's service, and resolves to it. An empty answer removes it. */
export async function chooseVideoChat(accountId: number): Promise<string | undefined> {
  const typed = await promptText({
    title: t('links.kind_videoChat'),
    label: t('links.videoChatAddress'),
    hint: t('links.videoChatHint'),
    initial: (await rpc.getConfig(accountId, VIDEO_CHAT_KEY)) ?? '',
  })
  if (typed === undefined) return undefined
  const link = parseLink(`dcwebrtc:${typed.replace(/^dcwebrtc:/i, '').replace(/^(?![a-z]+:)/i, 'https://')}`)
  if (typed && link.kind !== 'videoChat') throw new UserError(t('linkErrors.videoChatUrl'))
  const pattern = link.kind === 'videoChat' ? link.pattern : undefined
  await setConfig(accountId, VIDEO_CHAT_KEY, pattern ?? null)
  return pattern
}

export async function sendVideoChatLink({ accountId, chatId }: ChatRef): Promise<void> {
  const pattern = (await rpc.getConfig(accountId, VIDEO_CHAT_KEY)) || (await chooseVideoChat(accountId))
  if (!pattern) return
  const text = t('links.videoChatMessage', { url: videoChatRoom(pattern, randomRoom()) })
  if (await confirm({ title: t('links.sendVideoChat'), body: text, action: t('links.send') }))
    await rpc.miscSendTextMessage(accountId, chatId, text)
}
