import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Resvg } from '@resvg/resvg-js'
import { root } from '../lib/paths.js'

export const ICON_FOLDER = join(root, 'static', 'icons')

const UNREAD_MARK = '<circle cx="384" cy="128" r="84" fill="#f0483e" stroke="#fff" stroke-width="24"/>'

interface Variant {
  /** Without the margin that launchers expect, which wastes pixels at small sizes. */
  tight?: boolean
  unread?: boolean
}

/** static/icons/icon.svg as a square PNG. */
export function renderIcon(size: number, { tight, unread }: Variant = {}): Buffer {
  let svg = readFileSync(join(ICON_FOLDER, 'icon.svg'), 'utf8')
  if (tight) svg = svg.replace('viewBox="0 0 512 512"', 'viewBox="32 32 448 448"')
  if (unread) svg = svg.replace('</svg>', `${UNREAD_MARK}</svg>`)
  const options = { fitTo: { mode: 'width', value: size }, font: { loadSystemFonts: false } } as const
  return new Resvg(svg, options).render().asPng()
}
