import { homedir } from 'node:os'
import { join, resolve } from 'node:path'

/** The checkout, or the installed package: the bundled commands in out/cli/ lie as deep as this file. */
export const root = resolve(import.meta.dirname, '..', '..')

/** Downloads that every checkout of this user shares. */
export const cacheFolder = join(process.env['XDG_CACHE_HOME'] || join(homedir(), '.cache'), 'estuary-build')
