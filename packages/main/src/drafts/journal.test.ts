import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { Journal } from './journal.ts'

const chat = { accountId: 1, chatId: 12 }
const draft = (text) => ({ text, quoteId: null, attachments: [] })
let folder, path

beforeEach(() => {
  vi.useFakeTimers()
  folder = mkdtempSync(join(tmpdir(), 'estuary-journal-'))
  path = join(folder, 'drafts.json')
})
afterEach(() => {
  vi.useRealTimers()
  rmSync(folder, { recursive: true })
})

test('during steady typing, the draft on disk is never a second old', () => {
  const journal = new Journal(path, expect.unreachable)
  for (let tenths = 0; tenths < 50; tenths++) {
    journal.setDraft(chat, draft(String(tenths)))
    vi.advanceTimersByTime(100)
    const saved = Number(new Journal(path, expect.unreachable).draftOf(chat)?.text ?? 0)
    expect(tenths - saved).toBeLessThan(10)
  }
})

test('a write that fails keeps the old file, is reported once, and is made up for', () => {
  const report = vi.fn()
  const journal = new Journal(path, report)
  journal.setDraft(chat, draft('old'))
  journal.write()
  mkdirSync(`${path}.tmp`)
  journal.setDraft(chat, draft('new'))
  vi.advanceTimersByTime(5000)
  expect(report).toHaveBeenCalledOnce()
  expect(readFileSync(path, 'utf8')).toContain('old')
  rmSync(`${path}.tmp`, { recursive: true })
  vi.advanceTimersByTime(1000)
  expect(readFileSync(path, 'utf8')).toContain('new')
})

test('attachments follow a data folder that is moved', () => {
  const file = { name: 'a.txt', size: 1, viewType: 'File' }
  const journal = new Journal(path, expect.unreachable)
  journal.setDraft(chat, {
    ...draft(''),
    attachments: [{ ...file, path: join(folder, 'attachments/1/a.txt') }],
  })
  journal.write()
  cpSync(path, join(folder, 'moved/drafts.json'))
  const moved = new Journal(join(folder, 'moved/drafts.json'), expect.unreachable)
  expect(moved.draftOf(chat).attachments).toEqual([
    { ...file, path: join(folder, 'moved/attachments/1/a.txt') },
  ])
})

test.each(['{"version": 1, "drafts": [', '{"version": 2}', '{"version": 1, "drafts": 7}'])(
  '%s is kept aside',
  (content) => {
    writeFileSync(path, content)
    const report = vi.fn()
    expect(new Journal(path, report).drafts).toEqual([])
    expect(report).toHaveBeenCalledOnce()
    expect(readFileSync(join(folder, readdirSync(folder)[0]), 'utf8')).toBe(content)
  },
)
