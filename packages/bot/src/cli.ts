import { parseArgs } from 'node:util'
import { runBot } from './bot.ts'
import { loadConfig } from './config/load.ts'
import { ConfigError } from './config/source.ts'
import { causeOf, log } from './log.ts'

const USAGE = `Usage: estuary-bot [--check] CONFIG.yaml

Runs a bot that brings webhooks, commands and PostgreSQL changes into encrypted chats.

  --check  Validate the config and exit. Nothing is created or contacted.
  --help   Show this text.

The reference is docs/bot.md.`

const EXIT = { ok: 0, failure: 1, usage: 2 }

function readArguments(): { file: string; check: boolean } | number {
  try {
    const options = { check: { type: 'boolean' }, help: { type: 'boolean', short: 'h' } } as const
    const { values, positionals } = parseArgs({ options, allowPositionals: true })
    if (values.help) {
      console.log(USAGE)
      return EXIT.ok
    }
    const [file] = positionals
    if (file === undefined || positionals.length > 1) throw new Error('Name one config file.')
    return { file, check: values.check ?? false }
  } catch (error) {
    log.error(causeOf(error))
    console.error(`\n${USAGE}`)
    return EXIT.usage
  }
}

async function main(): Promise<number> {
  const args = readArguments()
  if (typeof args === 'number') return args
  try {
    const loaded = loadConfig(args.file)
    for (const warning of loaded.warnings) log.warn(warning)
    if (args.check) {
      log.info(`${args.file} is valid.`)
      return EXIT.ok
    }
    const stop = new AbortController()
    for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => stop.abort())
    await runBot(loaded, stop.signal)
    log.info('Stopped.')
    return EXIT.ok
  } catch (error) {
    for (const problem of error instanceof ConfigError ? error.problems : [causeOf(error)]) log.error(problem)
    return EXIT.failure
  }
}

// A log reader that goes away, such as `| head`, is no reason to stop.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})
void main().then((code) => (process.exitCode = code))
