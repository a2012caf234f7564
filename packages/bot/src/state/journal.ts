import {
  closeSync,
  existsSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readFileSync,
  writeFileSync,
} from 'node:fs'
import { dirname } from 'node:path'
import { writeFileAtomic } from '@estuary/core-host'
import { Signal } from '@estuary/shared/core'
import { causeOf, log } from '../log.ts'
import { syncToDisk } from './sync.ts'

const HEADER = JSON.stringify({ version: 1 })
const SLACK_BYTES = 1024 * 1024

/** Sets a row, or removes it if there is no value. */
export type Change = [table: string, key: string, value?: unknown]

export interface Table<Value> {
  /** In the order in which they were first put. */
  rows: ReadonlyMap<string, Value>
  put(key: string, value: Value): Change
  remove(key: string): Change
}

/**
 * Tables in memory, and a file with one line for each commit. A commit is on disk whole or not at all,
 * which is what lets the bot note "this is handled" and "that is to be sent" as one step.
 */
export class Journal {
  readonly committed = new Signal()
  readonly #path: string
  readonly #tables = new Map<string, Map<string, unknown>>()
  #bytes = 0
  #compactAt = 0

  constructor(path: string) {
    this.#path = path
    if (existsSync(path)) this.#replay(readFileSync(path, 'utf8'))
    this.#compact()
  }

  table<Value>(name: string): Table<Value> {
    return {
      rows: this.#rows(name) as Map<string, Value>,
      put: (key, value) => [name, key, value],
      remove: (key) => [name, key],
    }
  }

  /** Returns once the changes are on disk. If it throws, nothing has changed. */
  commit(changes: Change[]): void {
    if (changes.length === 0) return
    const line = `${JSON.stringify(changes)}\n`
    const file = openSync(this.#path, 'a')
    try {
      writeFileSync(file, line)
      fsyncSync(file)
    } catch (error) {
      // A full disk leaves a part of the line, which would spoil the next one.
      ftruncateSync(file, this.#bytes)
      throw error
    } finally {
      closeSync(file)
    }
    this.#bytes += Buffer.byteLength(line)
    this.#apply(changes)
    if (this.#bytes > this.#compactAt) this.#compactIfPossible()
    this.committed.emit()
  }

  #rows(name: string): Map<string, unknown> {
    const rows = this.#tables.get(name) ?? new Map<string, unknown>()
    this.#tables.set(name, rows)
    return rows
  }

  #apply(changes: Change[]): void {
    for (const [table, key, value] of changes) {
      if (value === undefined) this.#rows(table).delete(key)
      else this.#rows(table).set(key, value)
    }
  }

  #replay(text: string): void {
    const [header, ...lines] = text.split('\n')
    if (header !== HEADER)
      throw new Error(`${this.#path} is damaged, or was written by a newer version of the bot.`)
    // What follows the last line break is a commit that a crash cut short. Nobody was told that it succeeded.
    for (const [index, line] of lines.slice(0, -1).entries()) {
      try {
        this.#apply(JSON.parse(line) as Change[])
      } catch (cause) {
        throw new Error(
          `Line ${index + 2} of ${this.#path} is damaged. Restore the file, or delete that line.`,
          { cause },
        )
      }
    }
  }

  #compact(): void {
    const lines = [HEADER]
    for (const [table, rows] of this.#tables)
      for (const row of rows) lines.push(JSON.stringify([[table, ...row]]))
    const text = `${lines.join('\n')}\n`
    writeFileAtomic(this.#path, text)
    this.#bytes = Buffer.byteLength(text)
    this.#compactAt = 2 * this.#bytes + SLACK_BYTES
    syncToDisk(dirname(this.#path))
  }

  #compactIfPossible(): void {
    try {
      this.#compact()
    } catch (error) {
      this.#compactAt = this.#bytes + SLACK_BYTES
      log.warn(`${this.#path} could not be tidied: ${causeOf(error)}`)
    }
  }
}
