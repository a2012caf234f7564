import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { errorText } from '@estuary/shared/errors'
import logger from 'electron-log/node'
import { redact } from './redact.ts'

const TAIL_CHARS = 20_000

const writer = (level: 'info' | 'warn' | 'error') => (message: string, cause?: unknown) =>
  logger[level](redact(cause === undefined ? message : `${message}: ${errorText(cause)}`))

/** The only way into the log, so that everything is redacted. */
export const log = { info: writer('info'), warn: writer('warn'), error: writer('error') }

export function startLog(folder: string): void {
  logger.transports.file.resolvePathFn = () => join(folder, 'estuary.log')
  logger.transports.file.writeOptions = { flag: 'a', mode: 0o600, encoding: 'utf8' }
  logger.transports.console.level = 'error'
}

export async function readLog(): Promise<string> {
  const text = await readFile(logger.transports.file.getFile().path, 'utf8').catch(errorText)
  return text.slice(-TAIL_CHARS)
}
