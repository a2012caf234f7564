import { Signal } from '@estuary/shared/core'
import { type Settings, settingsSchema } from '@estuary/shared/settings'
import * as v from 'valibot'
import { JsonFile } from './json-file.ts'

export class SettingsStore {
  readonly changed = new Signal<Settings>()
  readonly #file: JsonFile<Settings>
  #current: Settings

  constructor(path: string, report: (error: unknown) => void) {
    this.#file = new JsonFile(path, settingsSchema)
    this.#current = this.#file.read(report)
  }

  get current(): Settings {
    return this.#current
  }

  /** Takes effect even if it then throws because the file cannot be written. */
  change(change: Partial<Settings>): void {
    this.#current = v.parse(settingsSchema, { ...this.#current, ...change })
    this.changed.emit(this.#current)
    this.#file.write(this.#current)
  }
}
