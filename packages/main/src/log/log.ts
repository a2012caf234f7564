import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { errorText } from '@estuary/shared/errors'
import { redact } from './redact.ts'

const TAIL_CHARS = 20_000

let file = ''
let logger: ReturnType<typeof loadLogger> | undefined

/** Loaded with the first entry, since it brings Node's HTTP and TLS modules, which would slow every launch. */
async function loadLogger() {
  const { default: loaded } = await import('electron-log/node')
  loaded.transports.file.resolvePathFn = () => file
  loaded.transports.file.writeOptions = { flag: 'a', mode: 0o600, encoding: 'utf8' }
  loaded.transports.console.level = 'error'
  return loaded
}

const writer =
  (level: 'info' | 'warn' | 'error') =>
  (message: string, cause?: unknown): void => {
    const entry = redact(cause === undefined ? message : `${message}: ${errorText(cause)}`)
    void (logger ??= loadLogger()).then((loaded) => loaded[level](entry))
  }

/** The only way into the log, so that everything is redacted. */
export const log = { info: writer('info'), warn: writer('warn'), error: writer('error') }

export function startLog(folder: string): void {
  file = join(folder, 'estuary.log')
}

export async function readLog(): Promise<string> {
  await logger
  return (await readFile(file, 'utf8').catch(errorText)).slice(-TAIL_CHARS)
}
