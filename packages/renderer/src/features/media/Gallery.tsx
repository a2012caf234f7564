import type { T } from '@deltachat/jsonrpc-client'
import type { ChatRef } from '@estuary/shared/drafts'
import { fileUrl } from '@estuary/shared/files'
import { t } from '@estuary/shared/i18n'
import { Image, Images, MessageSquare, Play } from 'lucide-react'
import { type MouseEvent, useState } from 'react'
import { VList } from 'virtua'
import { useMessage } from '../../core/caches.ts'
import { rpc } from '../../core/client.ts'
import { openChat } from '../../core/navigation.ts'
import { useQuery } from '../../core/query.ts'
import { EmptyState, ErrorNote, Spinner } from '../../ui/feedback.tsx'
import { showMenu } from '../../ui/menu.tsx'
import { Tabs } from '../../ui/Tabs.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { WebxdcCard } from '../webxdc/index.ts'
import { fileActions } from './file-actions.ts'
import { InlineMedia } from './InlineMedia.tsx'
import { isTooLargeToInline, VISUAL_TYPES } from './kinds.ts'
import styles from './media.module.css'
import { showViewer } from './Viewer.tsx'

const PAGES = {
  media: VISUAL_TYPES,
  audio: ['Audio', 'Voice', null],
  files: ['File', 'Vcard', null],
  apps: ['Webxdc', null, null],
} as const
type Page = keyof typeof PAGES

export function Gallery({ chat }: { chat: ChatRef }) {
  const [page, setPage] = useState<Page>('media')
  const tabs = (['media', 'audio', 'files', 'apps'] as const).map((id) => ({ id, label: t(`gallery.${id}`) }))
  return (
    <Tabs label={t('gallery.title')} tabs={tabs} value={page} onChange={setPage}>
      <GalleryPage chat={chat} page={page} />
    </Tabs>
  )
}

function GalleryPage({ chat: { accountId, chatId }, page }: { chat: ChatRef; page: Page }) {
  const [first, second, third] = PAGES[page]
  const { value: ids, error } = useQuery(
    [accountId, chatId, page],
    async () => (await rpc.getChatMedia(accountId, chatId, first, second, third)).toReversed(),
    {
      on: ['MsgsChanged', 'IncomingMsg', 'MsgDeleted'],
      accountId,
    },
  )
  if (!ids) return error ? <ErrorNote error={error} /> : <Spinner />
  if (ids.length === 0)
    return <EmptyState icon={Images} title={t('gallery.empty')} text={t('gallery.emptyHint')} />

  const columns = page === 'media' ? 3 : 1
  const rows = Array.from({ length: Math.ceil(ids.length / columns) }, (_, row) =>
    ids.slice(row * columns, (row + 1) * columns),
  )
  return (
    <VList data={rows}>
      {(row) => (
        <div key={row[0]} className={page === 'media' ? styles.tiles : styles.entry}>
          {row.map((id) => (
            <Item key={id} accountId={accountId} id={id} tile={page === 'media'} />
          ))}
        </div>
      )}
    </VList>
  )
}

function Item({ accountId, id, tile }: { accountId: number; id: number; tile: boolean }) {
  const message = useMessage(accountId, id)
  if (!message) return <div />
  const { open, save } = fileActions(accountId, id)
  const openMenu = (event: MouseEvent) =>
    showMenu(event, [
      {
        label: t('files.showInChat'),
        icon: MessageSquare,
        run: () => openChat(accountId, message.chatId, id),
      },
      open,
      save,
    ])
  const Content = message.viewType === 'Webxdc' ? WebxdcCard : InlineMedia

  if (!tile)
    return (
      <div onContextMenu={openMenu}>
        <Content accountId={accountId} message={message} />
      </div>
    )
  return (
    <button
      type="button"
      aria-label={message.fileName ?? ''}
      onClick={() => attempt(() => showViewer(accountId, message))}
      onContextMenu={openMenu}
    >
      <Thumbnail message={message} />
    </button>
  )
}

function Thumbnail({ message }: { message: T.Message }) {
  if (!message.file || isTooLargeToInline(message)) return <Image size={24} />
  if (message.viewType !== 'Video')
    return <img src={fileUrl(message.file)} alt="" decoding="async" draggable={false} />
  return (
    <>
      <video aria-hidden muted preload="metadata" src={fileUrl(message.file)} />
      <Play size={24} fill="white" color="white" />
    </>
  )
}
