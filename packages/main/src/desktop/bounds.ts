import type { Rectangle } from 'electron'

function overlap(a: Rectangle, b: Rectangle): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y)
  return Math.max(0, width) * Math.max(0, height)
}

const clamp = (value: number, least: number, most: number) => Math.max(least, Math.min(value, most))

/** Moves and shrinks a window until it is wholly on the screen that shows most of it, or else on the first. */
export function fitOnScreen(bounds: Rectangle, screens: Rectangle[]): Rectangle {
  const [screen] = screens.toSorted((a, b) => overlap(bounds, b) - overlap(bounds, a))
  if (!screen) return bounds
  const width = Math.min(bounds.width, screen.width)
  const height = Math.min(bounds.height, screen.height)
  return {
    x: clamp(bounds.x, screen.x, screen.x + screen.width - width),
    y: clamp(bounds.y, screen.y, screen.y + screen.height - height),
    width,
    height,
  }
}
