import compact from 'emojibase-data/en/compact.json'
import shortcodes from 'emojibase-data/en/shortcodes/github.json'

export interface Emoji {
  character: string
  label: string
  group: number
  /** What can be typed between colons. */
  names: string[]
  tags: string[]
  /** The same emoji in the five skin tones, where it has them. */
  tones: string[]
}

const SKIN_COMPONENTS = 2

export const ALL_EMOJI: Emoji[] = compact
  .filter(({ group }) => group !== undefined && group !== SKIN_COMPONENTS)
  .toSorted((a, b) => (a.order ?? 0) - (b.order ?? 0))
  .map(({ unicode, label, group = 0, hexcode, tags = [], skins = [] }) => ({
    character: unicode,
    label,
    group,
    names: [shortcodes[hexcode] ?? label.toLowerCase().replace(/\W+/g, '_')].flat(),
    tags,
    tones: skins.length === 5 ? skins.map((skin) => skin.unicode) : [],
  }))

/** Best first: an exact name, then names that start with the text, then anything that has it. */
export function searchEmoji(text: string): Emoji[] {
  const query = text.trim().toLowerCase()
  const ranks = [
    ({ names }: Emoji) => names.includes(query),
    ({ names }: Emoji) => names.some((name) => name.startsWith(query)),
    ({ names, label, tags }: Emoji) =>
      label.includes(query) || [...names, ...tags].some((word) => word.includes(query)),
  ]
  return [...new Set(ranks.flatMap((matches) => ALL_EMOJI.filter(matches)))]
}
