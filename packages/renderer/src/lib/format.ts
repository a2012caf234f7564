import { locale, t } from '@estuary/shared/i18n'

const DAY_MS = 86_400_000

const STYLES = {
  time: { hour: 'numeric', minute: '2-digit' },
  weekday: { weekday: 'short' },
  day: { day: 'numeric', month: 'short' },
  date: { dateStyle: 'short' },
  longDay: { weekday: 'long', day: 'numeric', month: 'long' },
  longDate: { dateStyle: 'long' },
  full: { dateStyle: 'medium', timeStyle: 'short' },
} satisfies Record<string, Intl.DateTimeFormatOptions>

/** Making a formatter takes far longer than using one. */
const formatters = new Map<string, Intl.DateTimeFormat>()

/** Times are seconds since 1970, as the core gives them. */
function format(style: keyof typeof STYLES, seconds: number): string {
  const key = `${locale()} ${style}`
  const formatter = formatters.get(key) ?? new Intl.DateTimeFormat(locale(), STYLES[style])
  formatters.set(key, formatter)
  return formatter.format(seconds * 1000)
}

const midnight = (ms: number) => new Date(ms).setHours(0, 0, 0, 0)
const daysAgo = (seconds: number) => Math.round((midnight(Date.now()) - midnight(seconds * 1000)) / DAY_MS)
const isThisYear = (seconds: number) => new Date(seconds * 1000).getFullYear() === new Date().getFullYear()

export const isSameDay = (a: number, b: number): boolean => midnight(a * 1000) === midnight(b * 1000)
export const formatTime = (seconds: number): string => format('time', seconds)
export const formatDateTime = (seconds: number): string => format('full', seconds)

/** As short as its age allows, for lists. */
export function formatShortDate(seconds: number): string {
  const days = daysAgo(seconds)
  if (days === 0) return format('time', seconds)
  if (days > 0 && days < 7) return format('weekday', seconds)
  return format(isThisYear(seconds) ? 'day' : 'date', seconds)
}

export function formatDay(seconds: number): string {
  const days = daysAgo(seconds)
  if (days === 0) return t('common.today')
  if (days === 1) return t('common.yesterday')
  return format(isThisYear(seconds) ? 'longDay' : 'longDate', seconds)
}

export const formatNumber = (value: number): string => value.toLocaleString(locale())

function formatUnit(
  value: number,
  units: [unit: string, size: number][],
  unitDisplay: 'short' | 'long',
): string {
  const [unit, size] = units.findLast(([, threshold]) => value >= threshold) ?? units[0] ?? ['byte', 1]
  return (value / size).toLocaleString(locale(), {
    style: 'unit',
    unit,
    unitDisplay,
    maximumFractionDigits: 1,
  })
}

export const formatBytes = (bytes: number): string =>
  formatUnit(
    bytes,
    [
      ['byte', 1],
      ['kilobyte', 1e3],
      ['megabyte', 1e6],
      ['gigabyte', 1e9],
    ],
    bytes < 1000 ? 'long' : 'short',
  )

export const formatDuration = (seconds: number): string =>
  formatUnit(
    seconds,
    [
      ['second', 1],
      ['minute', 60],
      ['hour', 3600],
      ['day', 86_400],
      ['week', 604_800],
      ['year', 31_536_000],
    ],
    'long',
  )

export const formatClock = (seconds: number): string =>
  `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`
