import { readFileSync, renameSync } from 'node:fs'
import { basename } from 'node:path'
import { writeFileAtomic } from '@estuary/core-host'
import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import * as v from 'valibot'

const VERSION = 1
const versioned = v.looseObject({ version: v.literal(VERSION) })

/** A versioned JSON file of Estuary's own. The schema must have a default for everything in it. */
export class JsonFile<Content extends object> {
  readonly #path: string
  readonly #schema: v.GenericSchema<unknown, Content>

  constructor(path: string, schema: v.GenericSchema<unknown, Content>) {
    this.#path = path
    this.#schema = schema
  }

  /** A file that cannot be understood is moved aside and reported, never overwritten. */
  read(report: (error: unknown) => void): Content {
    try {
      const text = readFileSync(this.#path, 'utf8').replace(/^\uFEFF/, '')
      return v.parse(this.#schema, v.parse(versioned, JSON.parse(text)))
    } catch (error) {
      if (!(error instanceof Error && 'code' in error && error.code === 'ENOENT'))
        report(this.#setAside(error))
      return v.parse(this.#schema, {})
    }
  }

  write(content: Content): void {
    writeFileAtomic(this.#path, `${JSON.stringify({ version: VERSION, ...content }, null, 2)}\n`)
  }

  #setAside(cause: unknown): unknown {
    const aside = `${this.#path}.damaged-${Date.now()}`
    try {
      renameSync(this.#path, aside)
    } catch (error) {
      return error
    }
    // A parser's message can quote the file, so only its kind is passed on to the log.
    const kind = cause instanceof Error ? cause.name : undefined
    return new UserError(
      t('errors.damagedFile', { name: basename(this.#path), aside: basename(aside) }),
      kind,
    )
  }
}
