import { homedir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The checkout, or the installed package: the bundled commands in out/cli/ lie as deep as this file. */
export const root = join(fileURLToPath(import.meta.url), '..', '..', '..')

/** Where the user typed the command: npm changes to the root before it runs a script. */
export const callerFolder = process.env['INIT_CWD'] ?? process.cwd()

/** Downloads that every checkout of this user shares. */
export const cacheFolder = join(process.env['XDG_CACHE_HOME'] || join(homedir(), '.cache'), 'estuary-build')
