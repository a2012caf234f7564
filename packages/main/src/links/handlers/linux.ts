import { execFile } from 'node:child_process'
import { existsSync } from 'node:fs'
import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { homedir } from 'node:os'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import type { LinkScheme } from '@estuary/shared/ipc'
import { desktopEntry, mimeTypeOf, withDefault } from './freedesktop.ts'
import type { Launcher, Registry } from './registry.ts'

/** Not the package's `estuary.desktop`, which an entry of the same name would hide from the menu. */
const ENTRY = 'estuary-links.desktop'

/** Electron can only register an installed package here, so this writes the user's own entry and defaults. */
export function linuxRegistry({ program, args, hasOwnDataDir }: Launcher, schemes: LinkScheme[]): Registry {
  const entryPath = join(
    process.env['XDG_DATA_HOME'] || join(homedir(), '.local/share'),
    'applications',
    ENTRY,
  )
  const listPath = join(process.env['XDG_CONFIG_HOME'] || join(homedir(), '.config'), 'mimeapps.list')
  const writeEntry = () => edit(entryPath, () => desktopEntry(program, args, schemes))
  const setDefault = (scheme: LinkScheme, ours: boolean) =>
    edit(listPath, (list) => withDefault(list, mimeTypeOf(scheme), ENTRY, ours))

  return {
    async register(wanted) {
      const isFirstTime = !existsSync(entryPath)
      if (isFirstTime) for (const scheme of wanted) await setDefault(scheme, true)
      // Written last, so that a failure is tried again, and at each start, since the app may have moved.
      if (isFirstTime || !hasOwnDataDir) await writeEntry()
    },
    async set(scheme, ours) {
      await setDefault(scheme, ours)
      if (ours) await writeEntry()
    },
    async handlerOf(scheme) {
      const entry = await queryDefault(scheme)
      const ours = entry === ENTRY || entry === 'estuary.desktop'
      return { ours, other: ours ? '' : entry.replace(/\.desktop$/, '') }
    },
  }
}

async function queryDefault(scheme: LinkScheme): Promise<string> {
  try {
    const { stdout } = await promisify(execFile)('xdg-mime', ['query', 'default', mimeTypeOf(scheme)])
    return stdout.trim()
  } catch (error) {
    throw new UserError(t('links.noXdgUtils'), error)
  }
}

/** In place and not by renaming, since such files are often links into a folder of dotfiles. */
async function edit(path: string, change: (text: string) => string): Promise<void> {
  try {
    const before = existsSync(path) ? await readFile(path, 'utf8') : ''
    const after = change(before)
    if (after === before) return
    await mkdir(dirname(path), { recursive: true })
    await writeFile(path, after)
  } catch (error) {
    throw new UserError(t('links.cannotWrite', { path }), error)
  }
}
