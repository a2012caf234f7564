import { mkdtempSync, rmSync } from 'node:fs'
import { availableParallelism, cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { Peer, Relay } from '@estuary/relay'
import { type Fixture, makeFixture } from './fixture.ts'
import { figure, medians, printTable, verdict } from './report.ts'
import { coreAlone, endurance, session, typing } from './scenarios.ts'
import { Subject } from './subject.ts'

const PARTS = ['main', 'endurance', 'large', 'typing']
const { values, positionals } = parseArgs({
  options: { runs: { type: 'string', default: '5' } },
  allowPositionals: true,
})
const runs = Number(values.runs)
if (!(runs >= 1) || !positionals.every((part) => PARTS.includes(part)))
  throw new Error(`Usage: npm run bench -- [--runs N] [${PARTS.join('] [')}]`)
const wanted = (part: string) => positionals.length === 0 || positionals.includes(part)

const folder = mkdtempSync(join(tmpdir(), 'estuary-bench-'))
const app = ({ dataDir }: Fixture) =>
  new Subject([join(import.meta.dirname, '../..'), '--data-dir', dataDir], folder)
const floor = () => new Subject([join(import.meta.dirname, 'floor'), join(folder, 'floor')], folder)

async function repeat<Result>(name: string, measure: (run: number) => Promise<Result>): Promise<Result[]> {
  const results = []
  for (let run = 1; run <= runs; run++) {
    console.error(`${name}, run ${run} of ${runs}`)
    results.push(await measure(run))
  }
  return results
}

/** A first start makes caches and lets the core tidy up, which a user sees once. */
async function warmUp(subject: Subject, ms: number): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, ms))
  await subject.quit()
}

async function mainTable(fixture: Fixture) {
  await warmUp(floor(), 3000)
  const pairs = await repeat(
    'Floor and app',
    async () => [await session(floor(), 14), await session(app(fixture), 1000)] as const,
  )
  const [base, own] = [medians(pairs.map(([run]) => run)), medians(pairs.map(([, run]) => run))]
  const rows = [
    ['Launch to chat list', 'launch', 'ms', 1.4],
    ['Open a chat, first time', 'open', 'ms', 9],
    ['(the very first after launch)', 'veryFirst', 'ms', null],
    ['Return to a recent chat', 'return', 'ms', 5],
    ['Open the 100,000 chat, first time', 'openLong', 'ms', 30],
    ['Return to it', 'returnLong', 'ms', 5],
    ['Memory, idle', 'idleMemory', 'MiB', 1.3],
    ['Memory after 72 chat switches', 'usedMemory', 'MiB', 1.5],
  ] as const
  printTable(
    ['', 'floor', 'Estuary', 'ratio', 'target', ''],
    rows.map(([name, key, unit, target]) => [
      name,
      figure(base(key), unit),
      figure(own(key), unit),
      ...verdict(own(key) / base(key), target),
    ]),
  )
  return own
}

async function largeTable(small: Fixture, large: Fixture, own: Awaited<ReturnType<typeof mainTable>>) {
  await warmUp(app(large), 30_000)
  const big = medians(await repeat('Ten times the profile', () => session(app(large), 1000, 15_000)))
  const [core, bigCore] = [
    medians(await repeat('Core', () => coreAlone(small))),
    medians(await repeat('Core', () => coreAlone(large))),
  ]
  const row = (name: string, unit: string, ours: [number, number], cores: [number, number]) => [
    name,
    ...[...ours, ...cores].map((value) => figure(value, unit)),
    ...verdict(ours[1] / ours[0], cores[1] / cores[0]),
  ]
  printTable(
    ['Ten times the profile', 'Estuary 1×', 'Estuary 10×', 'core 1×', 'core 10×', 'growth', "the core's", ''],
    [
      row(
        'Launch to chat list',
        'ms',
        [own('launch'), big('launch')],
        [core('firstScreen'), bigCore('firstScreen')],
      ),
      row(
        'Open the long chat',
        'ms',
        [own('openLong'), big('openLong')],
        [core('longChat'), bigCore('longChat')],
      ),
      row(
        'Memory, idle',
        'MiB',
        [own('idleMemory'), big('idleMemory')],
        [own('coreMemory'), big('coreMemory')],
      ),
    ],
  )
}

const relay = await Relay.start()
const other = await Peer.start(relay, { name: 'Bo' })
try {
  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, medians of ${runs}`)
  const fixture = await makeFixture(join(folder, 'small'), relay, other, 1)
  await warmUp(app(fixture), 8000)
  const own = wanted('main') || wanted('large') ? await mainTable(fixture) : undefined

  if (wanted('endurance')) {
    const { idleCpuPercent, after100, after1000 } = await endurance(app(fixture))
    const memory = [figure(after100, 'MiB'), figure(after1000, 'MiB'), ...verdict(after1000 / after100, 1.1)]
    printTable(['', 'after 100 switches', 'after 1,000', 'ratio', 'target', ''], [['Memory', ...memory]])
    console.log(`Idle CPU: ${idleCpuPercent.toFixed(2)}% of one core`)
  }
  if (own && wanted('large'))
    await largeTable(fixture, await makeFixture(join(folder, 'large'), relay, other, 10), own)
  // Last, because it changes the order of the chat list.
  if (wanted('typing')) {
    const p95 = medians(await repeat('Typing', (run) => typing(app(fixture), other, fixture, run)))
    const times = [
      figure(p95('idle'), 'ms'),
      figure(p95('busy'), 'ms'),
      ...verdict(p95('busy') / p95('idle'), 3),
    ]
    printTable(
      ['', 'idle', 'while 500 arrive', 'ratio', 'target', ''],
      [['Key press to paint, p95', ...times]],
    )
  }
} finally {
  await other.close()
  await relay.close()
  rmSync(folder, { recursive: true, force: true })
}
