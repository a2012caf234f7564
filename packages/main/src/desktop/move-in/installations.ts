import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { constants, existsSync } from 'node:fs'
import { open, readFile } from 'node:fs/promises'
import { homedir } from 'node:os'
import { join } from 'node:path'

/** The `accounts` folders of the ways in which Delta Chat Desktop is distributed. */
export function usualFolders(): string[] {
  const home = homedir()
  const macSupport = 'Library/Application Support'
  const parents: Partial<Record<NodeJS.Platform, string[]>> = {
    darwin: [
      join(home, macSupport),
      join(home, 'Library/Containers/chat.delta.desktop.electron/Data', macSupport),
    ],
    win32: [process.env['LOCALAPPDATA'] || join(home, 'AppData/Local')],
    linux: [
      process.env['XDG_CONFIG_HOME'] || join(home, '.config'),
      join(home, '.var/app/chat.delta.desktop/config'),
      join(home, 'snap/deltachat-desktop/current/.config'),
    ],
  }
  return (parents[process.platform] ?? []).map((parent) => join(parent, 'DeltaChat', 'accounts'))
}

/** The folders of the profiles that the core's list names. Old lists hold whole paths, of which only the end is trusted. */
export async function profileFolders(accounts: string): Promise<string[]> {
  const list = await readFile(join(accounts, 'accounts.toml'), 'utf8').catch(() => '')
  return Array.from(list.matchAll(/^dir\s*=\s*["'](?:.*[/\\])?([\w-]+)["']\s*$/gm), ([, name = '']) =>
    join(accounts, name),
  ).filter((folder) => existsSync(join(folder, 'dc.db')))
}

/** BSD's flag for opening a file with a shared lock, which Node passes on but does not name. */
const O_SHLOCK = 0x10
const LOCKED_STATUS = 75

/** Whether a core holds the folder's lock. Node has no file locks, so each system is asked in its own way, without writing. */
export async function isInUse(accounts: string): Promise<boolean> {
  const lockFlags = process.platform === 'darwin' ? O_SHLOCK | constants.O_NONBLOCK : 0
  try {
    const file = await open(join(accounts, 'accounts.lock'), constants.O_RDONLY | lockFlags)
    try {
      if (process.platform === 'linux') return await isFlocked(file.fd)
      // Windows refuses to read a locked range.
      await file.read(Buffer.alloc(1))
      return false
    } finally {
      await file.close()
    }
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException
    if (code === 'EAGAIN' || code === 'EBUSY') return true
    if (code === 'ENOENT' && syscall === 'open') return false
    throw error
  }
}

async function isFlocked(descriptor: number): Promise<boolean> {
  const args = ['--shared', '--nonblock', '--conflict-exit-code', String(LOCKED_STATUS), '0']
  const [status] = (await once(
    spawn('flock', args, { stdio: [descriptor, 'ignore', 'ignore'] }),
    'exit',
  )) as unknown[]
  if (status !== 0 && status !== LOCKED_STATUS) throw new Error(`flock ended with ${String(status)}`)
  return status === LOCKED_STATUS
}
