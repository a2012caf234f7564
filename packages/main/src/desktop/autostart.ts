import { existsSync, readFileSync } from 'node:fs'
import { mkdir, rm, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { app } from 'electron'
import type { Paths } from '../app/paths.ts'
import { execValue } from '../links/handlers/freedesktop.ts'
import { launcherFor } from '../links/handlers/index.ts'

function loginItem(paths: Paths): { path: string; args: string[] } {
  const { program, args } = launcherFor(paths.data)
  return { path: program, args: [...args.filter((arg) => arg !== '--'), '--minimized'] }
}

/** Windows gets the arguments as one line. */
function nativeItem(paths: Paths): { path: string; args: string[] } {
  const { path, args } = loginItem(paths)
  return { path, args: args.map((arg) => (arg.includes(' ') ? `"${arg}"` : arg)) }
}

const entryPath = () => join(app.getPath('appData'), 'autostart', 'estuary.desktop')

function execLine(paths: Paths): string {
  const { path, args } = loginItem(paths)
  return `Exec=${execValue([path, ...args])}`
}

/** Asks the system, where the user can also change it. An entry for another data folder does not count. */
export function startsAtLogin(paths: Paths): boolean {
  if (process.platform !== 'linux') return app.getLoginItemSettings(nativeItem(paths)).openAtLogin
  const lines = existsSync(entryPath()) ? readFileSync(entryPath(), 'utf8').split('\n') : []
  const isSwitchedOff = lines.includes('Hidden=true') || lines.includes('X-GNOME-Autostart-enabled=false')
  return lines.includes(execLine(paths)) && !isSwitchedOff
}

export async function setAutostart(paths: Paths, wanted: boolean): Promise<void> {
  if (process.platform !== 'linux')
    return app.setLoginItemSettings({ ...nativeItem(paths), openAtLogin: wanted })
  if (!wanted) return rm(entryPath(), { force: true })
  const lines = ['[Desktop Entry]', 'Type=Application', 'Name=Estuary', 'Icon=estuary', execLine(paths)]
  await mkdir(dirname(entryPath()), { recursive: true })
  await writeFile(entryPath(), `${lines.join('\n')}\n`)
}
