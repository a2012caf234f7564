export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN
}

export const median = (values: number[]): number => percentile(values, 0.5)

/** The median of each figure over several runs. */
export function medians<Key extends string>(runs: Record<Key, number>[]): (key: Key) => number {
  return (key) => median(runs.map((run) => run[key]))
}

export const figure = (value: number, unit: string): string => `${value.toFixed(value < 20 ? 1 : 0)} ${unit}`

/** The ratio, its target, and whether that holds. */
export function verdict(ratio: number, target: number | null): string[] {
  const shown = `${ratio.toFixed(ratio < 1.05 ? 3 : ratio < 3 ? 2 : 1)}×`
  return target === null
    ? [shown, '', '']
    : [shown, `≤ ${Number(target.toFixed(target < 1.05 ? 3 : 2))}×`, ratio <= target ? 'met' : 'MISSED']
}

/** A Markdown table. */
export function printTable(head: string[], rows: string[][]): void {
  const widths = head.map((_, column) =>
    Math.max(3, ...[head, ...rows].map((row) => row[column]?.length ?? 0)),
  )
  const line = (row: string[]) =>
    `| ${widths.map((width, column) => (row[column] ?? '').padEnd(width)).join(' | ')} |`
  console.log(
    ['', line(head), line(widths.map((width) => '-'.repeat(width))), ...rows.map(line), ''].join('\n'),
  )
}
