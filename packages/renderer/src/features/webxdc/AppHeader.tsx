import { C } from '@deltachat/jsonrpc-client'
import { t } from '@estuary/shared/i18n'
import type { OpenApp } from '@estuary/shared/ipc'
import {
  Code,
  EllipsisVertical,
  MessageSquare,
  PanelRightClose,
  RotateCw,
  SquareArrowOutUpRight,
  X,
} from 'lucide-react'
import type { MouseEvent } from 'react'
import { invoke } from '../../core/bridge.ts'
import { useChat, useMessage } from '../../core/caches.ts'
import { openChat } from '../../core/navigation.ts'
import { profileName, useProfile, useProfiles } from '../../core/profiles.ts'
import { Button, IconButton } from '../../ui/Button.tsx'
import { RowContent } from '../../ui/ListBox.tsx'
import { showMenu } from '../../ui/menu.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { focusComposer } from '../drafts/index.ts'
import { AppIcon } from './AppIcon.tsx'
import styles from './Panel.module.css'
import { followLink } from './requests.tsx'
import { foldPanel, uncoverChat } from './store.ts'
import { useAppInfo } from './use-app-info.ts'

/** Says whose app this is. The app cannot draw here. */
export function AppHeader({ app }: { app: OpenApp }) {
  const { accountId, chatId, messageId, name } = app
  const info = useAppInfo(app).value
  const chat = useChat(accountId, chatId)
  const isDraft = useMessage(accountId, messageId)?.state === C.DC_STATE_OUT_DRAFT
  const profile = useProfile(accountId)
  const hasOtherProfiles = useProfiles(({ profiles = [] }) => profiles.length > 1)
  const place = [chat?.name, hasOtherProfiles && profile && profileName(profile)].filter(Boolean).join(' · ')

  function showInChat() {
    openChat(accountId, chatId, isDraft ? undefined : messageId)
    uncoverChat()
    if (isDraft) focusComposer()
  }

  function hide() {
    foldPanel()
    focusComposer()
  }

  const openMenu = (event: MouseEvent) =>
    showMenu(event, [
      { label: t('webxdc.showInChat'), icon: MessageSquare, run: showInChat },
      {
        label: t('webxdc.toWindow'),
        icon: SquareArrowOutUpRight,
        run: () => invoke('webxdc.moveToWindow', app),
      },
      { label: t('webxdc.restart'), icon: RotateCw, run: () => invoke('webxdc.restart', app) },
      !!info?.sourceCodeUrl && {
        label: t('webxdc.sourceCode'),
        icon: Code,
        run: () => followLink(name, info.sourceCodeUrl),
      },
    ])

  return (
    <>
      <div className={styles.header}>
        <RowContent lead={<AppIcon icon={info?.icon} size={34} />} title={name} subtitle={place} />
        <IconButton
          icon={EllipsisVertical}
          label={t('webxdc.more')}
          aria-haspopup="menu"
          onClick={openMenu}
        />
        <IconButton icon={PanelRightClose} label={t('webxdc.hide')} className={styles.hide} onClick={hide} />
        <IconButton
          icon={X}
          label={t('webxdc.close')}
          onClick={() => attempt(() => invoke('webxdc.close', app))}
        />
      </div>
      {isDraft && (
        <div className={styles.draft}>
          <p className="muted">{t('webxdc.draftHint')}</p>
          <Button variant="quiet" onClick={showInChat}>
            {t('webxdc.showDraft')}
          </Button>
        </div>
      )}
    </>
  )
}
