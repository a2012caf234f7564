import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Core } from '@estuary/core-host'
import type { Peer } from '@estuary/relay'
import { FIRST_SCREEN_CHATS } from '@estuary/shared/core'
import type { Fixture } from './fixture.ts'
import {
  callCore,
  clearField,
  firstChatPainted,
  firstRowShows,
  keyPaintTime,
  nextKeyPainted,
  openRow,
  showsText,
} from './in-page.ts'
import { cpuSecondsOf, memoryOf } from './processes.ts'
import { median, percentile } from './report.ts'
import type { Subject } from './subject.ts'

const IDLE_MS = 8000
const SETTLE_MS = 3000
const READING_MS = 300
const ARRIVING = 500

async function open(subject: Subject, group: number, pauseMs = READING_MS): Promise<number> {
  const time = await subject.run(openRow, group, `Last of ${group}.`)
  await sleep(pauseMs)
  return time
}

/** Goes down the list, so that in the app every switch is to a chat that is not warm. */
async function switchChats(subject: Subject, from: number, to: number, chats: number): Promise<number> {
  for (let step = from; step < to; step++) await open(subject, 1 + ((step + 8) % chats), 100)
  await sleep(SETTLE_MS)
  return memoryOf(subject.pid)
}

/** One run of the main table. */
export async function session(subject: Subject, chats: number, idleMs = IDLE_MS) {
  await sleep(idleMs)
  const idleMemory = memoryOf(subject.pid)
  const coreMemory = memoryOf(subject.pid, 'deltachat-rpc-server')
  await subject.attach()
  const launch = (await subject.run(firstChatPainted)) - subject.launchedAt

  const visit = async (groups: number[]) => {
    const times = []
    for (const group of groups) times.push(await open(subject, group))
    return times
  }
  const firsts = await visit([1, 2, 3, 4, 5])
  const returns = await visit([1, 2, 3, 4, 5])
  const [openLong = NaN, ...back] = await visit([0, 1, 0, 2, 0, 3, 0])
  const returnLong = median(back.filter((_, index) => index % 2 === 1))
  const usedMemory = await switchChats(subject, 0, 72, chats)
  await subject.quit()
  return {
    launch,
    veryFirst: firsts[0] ?? NaN,
    open: median(firsts),
    return: median(returns),
    openLong,
    returnLong,
    idleMemory,
    usedMemory,
    coreMemory,
  }
}

export async function endurance(subject: Subject) {
  await sleep(IDLE_MS)
  const before = cpuSecondsOf(subject.pid)
  await sleep(20_000)
  const idleCpuPercent = ((cpuSecondsOf(subject.pid) - before) / 20) * 100
  await subject.attach()
  const after100 = await switchChats(subject, 0, 100, 1000)
  const after1000 = await switchChats(subject, 100, 1000, 1000)
  await subject.quit()
  return { idleCpuPercent, after100, after1000 }
}

async function typeUntil(
  subject: Subject,
  done: (presses: number) => boolean | Promise<boolean>,
): Promise<number[]> {
  const times: number[] = []
  while (!(await done(times.length))) {
    await subject.run(nextKeyPainted)
    await subject.send('Input.dispatchKeyEvent', {
      type: 'keyDown',
      key: 'a',
      text: times.length % 6 === 5 ? ' ' : 'a',
    })
    times.push(await subject.run(keyPaintTime))
    await sleep(30 + Math.random() * 40)
  }
  return times
}

/** Typing in the chat in which the messages arrive. They wait on the relay, so that the sender takes no processor time. */
export async function typing(subject: Subject, other: Peer, { theirChatId }: Fixture, run: number) {
  await sleep(IDLE_MS)
  await subject.attach()
  const greeting = `Here comes burst ${run}.`
  await other.send(theirChatId, greeting)
  await subject.run(firstRowShows, greeting)
  await subject.run(openRow, 0, greeting)
  await subject.run(callCore, 'stop_io', [1])
  let lastId = 0
  for (let count = 1; count <= ARRIVING; count++)
    lastId = await other.send(theirChatId, `Burst ${run}, message ${count}.`)
  await other.waitForEvent('MsgDelivered', ({ msgId }) => msgId === lastId)
  await other.goOffline()

  const idle = await typeUntil(subject, (presses) => presses === 100)
  await subject.run(callCore, 'start_io', [1])
  const busy = await typeUntil(subject, () => subject.run(showsText, `Burst ${run}, message ${ARRIVING}.`))
  // A draft would hide the next run's greeting in the chat list.
  await subject.run(clearField)
  await subject.quit()
  await other.goOnline()
  return { idle: percentile(idle, 0.95), busy: percentile(busy, 0.95) }
}

/** What the core alone needs for the same content, with no app around it. */
export async function coreAlone({ dataDir }: Fixture) {
  const start = performance.now()
  const core = new Core({ accountsDir: join(dataDir, 'accounts') })
  core.start()
  const chatIds = await core.rpc.getChatlistEntries(1, 0, null, null)
  await core.rpc.getChatlistItemsByEntries(1, chatIds.slice(0, FIRST_SCREEN_CHATS))
  const firstScreen = performance.now() - start
  await core.rpc.getMessageIds(1, chatIds[0] ?? 0, false, false)
  const longChat = performance.now() - start - firstScreen
  await core.stop()
  return { firstScreen, longChat }
}
