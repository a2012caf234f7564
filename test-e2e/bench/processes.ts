import { readdirSync, readFileSync } from 'node:fs'

const TICKS_PER_SECOND = 100

/** Empty for a process that has ended meanwhile. */
function read(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8')
  } catch {
    return ''
  }
}

/** The fields of /proc/PID/stat from the third on. */
const statOf = (pid: number) => (read(pid, 'stat').split(') ')[1] ?? '').split(' ').map(Number)

function treeOf(root: number): number[] {
  const parents = readdirSync('/proc')
    .map(Number)
    .filter(Boolean)
    .map((pid) => [pid, statOf(pid)[1]] as const)
  const tree = [root]
  for (const parent of tree) tree.push(...parents.filter((entry) => entry[1] === parent).map(([pid]) => pid))
  return tree
}

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0)

/** The proportional set size, in MiB, of a process and all below it. `named` picks some by their command line. */
export function memoryOf(root: number, named = ''): number {
  const pids = treeOf(root).filter((pid) => read(pid, 'cmdline').includes(named))
  return sum(pids.map((pid) => Number(/^Pss:\s+(\d+)/m.exec(read(pid, 'smaps_rollup'))?.[1] ?? 0))) / 1024
}

export function cpuSecondsOf(root: number): number {
  return sum(treeOf(root).flatMap((pid) => statOf(pid).slice(11, 13))) / TICKS_PER_SECOND
}
