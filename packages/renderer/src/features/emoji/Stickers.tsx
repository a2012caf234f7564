import { fileUrl } from '@estuary/shared/files'
import { t } from '@estuary/shared/i18n'
import { rpc } from '../../core/client.ts'
import { stageFile } from '../../core/files.ts'
import { useQuery } from '../../core/query.ts'
import { pickFiles } from '../../lib/pick-files.ts'
import { Button } from '../../ui/Button.tsx'
import { ErrorNote } from '../../ui/feedback.tsx'
import { attempt } from '../../ui/toasts.tsx'
import styles from './EmojiPicker.module.css'

export interface StickerOptions {
  accountId: number
  send: (path: string) => Promise<unknown>
}

export function Stickers({ accountId, send, close }: StickerOptions & { close: () => void }) {
  const { value: packs, error } = useQuery([accountId], () => rpc.miscGetStickers(accountId))
  const stickers = Object.entries(packs ?? {}).flatMap(([pack, paths]) =>
    paths.map((path, index) => ({ path, label: `${pack} ${index + 1}` })),
  )

  function choose(action: () => Promise<unknown>) {
    close()
    attempt(action)
  }

  async function sendImage() {
    const [file] = await pickFiles({ accept: 'image/png,image/webp,image/gif' })
    if (file) await send((await stageFile(file)).path)
  }

  return (
    <div className={styles.stickers}>
      <ErrorNote error={error} />
      {stickers.map(({ path, label }) => (
        <button key={path} type="button" className={styles.sticker} onClick={() => choose(() => send(path))}>
          <img src={fileUrl(path)} alt={label} loading="lazy" />
        </button>
      ))}
      {packs && stickers.length === 0 && <p className="muted">{t('emoji.noStickers')}</p>}
      <Button onClick={() => choose(sendImage)}>{t('emoji.imageAsSticker')}</Button>
    </div>
  )
}
