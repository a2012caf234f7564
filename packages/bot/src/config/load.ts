import { readFileSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import * as v from 'valibot'
import { decodeText, EncodingError } from '../decode.ts'
import { causeOf } from '../log.ts'
import { type Finding, review } from './review.ts'
import { type Config, configSchema } from './schema.ts'
import { ConfigError, type KeyPath, Source } from './source.ts'

export interface LoadedConfig {
  config: Config
  warnings: string[]
  /** Names the file, line and key, for a fault that shows only once the bot runs. */
  locate: (path: KeyPath) => string
}

/** Throws a `ConfigError` that lists what is wrong, in the order of the file. */
export function loadConfig(file: string): LoadedConfig {
  const source = new Source(file, readText(file))
  const describe = (findings: Finding[]) =>
    findings
      .toSorted(([a], [b]) => source.lineOf(a) - source.lineOf(b))
      .map(([path, message]) => `${source.locate(path)}: ${message}`)

  const result = v.safeParse(configSchema, source.read())
  if (!result.success)
    throw new ConfigError(describe(result.issues.map((issue) => [pathOf(issue), issue.message])))
  const config = result.output
  if (config.avatar && !isFile(config.avatar))
    throw new ConfigError(describe([[['avatar'], `there is no file ${resolve(config.avatar)}.`]]))
  return { config, warnings: describe([...review(config)]), locate: (path) => source.locate(path) }
}

function readText(file: string): string {
  try {
    return decodeText(readFileSync(file))
  } catch (error) {
    if (error instanceof EncodingError)
      throw new ConfigError([`${file}:${error.line}: this line is ${error.message}. Save the file as UTF-8.`])
    throw new ConfigError([`${file} cannot be read: ${causeOf(error)}`])
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}

function pathOf(issue: v.BaseIssue<unknown>): KeyPath {
  return (issue.path ?? []).map(({ key }) => (typeof key === 'number' ? key : String(key)))
}
