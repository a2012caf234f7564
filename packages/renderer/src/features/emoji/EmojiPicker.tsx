import { type MessageKey, t } from '@estuary/shared/i18n'
import {
  Apple,
  Cat,
  Clock3,
  Flag,
  Hand,
  Heart,
  Lightbulb,
  type LucideIcon,
  Plane,
  Smile,
  Sticker,
  Volleyball,
} from 'lucide-react'
import { type KeyboardEvent, useState } from 'react'
import { changeSettings, getSettings, useSetting } from '../../core/host.ts'
import { isComposing } from '../../lib/keys.ts'
import { IconButton } from '../../ui/Button.tsx'
import { SearchField } from '../../ui/fields.tsx'
import { showPopover } from '../../ui/menu.tsx'
import { Popover } from '../../ui/Popover.tsx'
import { attempt } from '../../ui/toasts.tsx'
import { ALL_EMOJI, type Emoji, searchEmoji } from './data.ts'
import styles from './EmojiPicker.module.css'
import { type StickerOptions, Stickers } from './Stickers.tsx'

const COLUMNS = 8
const TONES = ['✋', '✋🏻', '✋🏼', '✋🏽', '✋🏾', '✋🏿']

type Page = number | 'recent' | 'stickers'
const PAGES: [Page, LucideIcon, MessageKey][] = [
  ['recent', Clock3, 'emoji.recent'],
  [0, Smile, 'emoji.smileys'],
  [1, Hand, 'emoji.people'],
  [3, Cat, 'emoji.nature'],
  [4, Apple, 'emoji.food'],
  [5, Plane, 'emoji.travel'],
  [6, Volleyball, 'emoji.activities'],
  [7, Lightbulb, 'emoji.objects'],
  [8, Heart, 'emoji.symbols'],
  [9, Flag, 'emoji.flags'],
  ['stickers', Sticker, 'emoji.stickers'],
]

interface Options {
  onPick: (emoji: string) => unknown
  stickers?: StickerOptions
}

export function showEmojiPicker(anchor: DOMRect, options: Options): void {
  showPopover((close) => (
    <Popover
      role="dialog"
      aria-label={t('emoji.title')}
      anchor={anchor}
      onClose={close}
      className={styles.picker}
    >
      <Picker {...options} close={close} />
    </Popover>
  ))
}

function moveInGrid(event: KeyboardEvent<HTMLElement>): void {
  const forward = document.dir === 'rtl' ? -1 : 1
  const by = { ArrowRight: forward, ArrowLeft: -forward, ArrowDown: COLUMNS, ArrowUp: -COLUMNS }[event.key]
  if (!by) return
  event.preventDefault()
  const buttons = Array.from(event.currentTarget.querySelectorAll('button'))
  buttons[buttons.findIndex((button) => button === event.target) + by]?.focus()
}

function Picker({ onPick, stickers, close }: Options & { close: () => void }) {
  const recent = useSetting('recentEmoji')
  const tone = useSetting('skinTone')
  const [query, setQuery] = useState('')
  const [page, setPage] = useState<Page>(recent.length >= COLUMNS ? 'recent' : 0)

  const onPage = () =>
    page === 'recent'
      ? recent.flatMap((character) => ALL_EMOJI.find((emoji) => emoji.character === character) ?? [])
      : ALL_EMOJI.filter(({ group }) => group === page)
  const shown = query.trim() ? searchEmoji(query).slice(0, 30 * COLUMNS) : onPage()
  const toned = (emoji: Emoji) => emoji.tones[tone - 1] ?? emoji.character

  function pick(emoji: Emoji) {
    close()
    attempt(() => onPick(toned(emoji)))
    attempt(() =>
      changeSettings({
        recentEmoji: [...new Set([emoji.character, ...getSettings().recentEmoji])].slice(0, 4 * COLUMNS),
      }),
    )
  }

  return (
    <div className={styles.frame}>
      <div className={styles.top}>
        <SearchField
          label={t('emoji.search')}
          value={query}
          onChange={setQuery}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || isComposing(event) || !shown[0]) return
            event.preventDefault()
            pick(shown[0])
          }}
        />
        <button
          type="button"
          aria-label={t('emoji.skinTone')}
          title={t('emoji.skinTone')}
          className={styles.emoji}
          onClick={() => attempt(() => changeSettings({ skinTone: (tone + 1) % TONES.length }))}
        >
          {TONES[tone]}
        </button>
      </div>
      {page === 'stickers' && stickers && !query ? (
        <Stickers {...stickers} close={close} />
      ) : (
        <div
          key={`${page}${query}`}
          role="group"
          aria-label={t('emoji.title')}
          className={styles.grid}
          onKeyDown={moveInGrid}
        >
          {shown.map((emoji, index) => (
            <button
              key={emoji.character}
              type="button"
              tabIndex={index === 0 ? 0 : -1}
              aria-label={emoji.label}
              title={`:${emoji.names[0]}:`}
              className={styles.emoji}
              onClick={() => pick(emoji)}
            >
              {toned(emoji)}
            </button>
          ))}
          {shown.length === 0 && <p className="muted">{t(query ? 'search.nothing' : 'emoji.noneRecent')}</p>}
        </div>
      )}
      <div className={styles.pages}>
        {PAGES.filter(([id]) => id !== 'stickers' || stickers).map(([id, icon, label]) => (
          <IconButton
            key={id}
            small
            icon={icon}
            label={t(label)}
            aria-pressed={id === page && !query}
            onClick={() => {
              setPage(id)
              setQuery('')
            }}
          />
        ))}
      </div>
    </div>
  )
}
