import { execFile } from 'node:child_process'
import { promisify } from 'node:util'

const TIMEOUT_MS = 3000

/** Calls a method of a freedesktop service. Gives the reply as GLib prints it, or null if nothing answered. */
async function ask(service: string, method: string, ...args: string[]): Promise<string | null> {
  const path = `/${service.replaceAll('.', '/')}`
  const call = [
    'call',
    '--session',
    '--dest',
    service,
    '--object-path',
    path,
    '--method',
    `${service}.${method}`,
  ]
  try {
    return (await promisify(execFile)('gdbus', [...call, ...args], { timeout: TIMEOUT_MS })).stdout
  } catch {
    return null
  }
}

/** Electron makes a tray icon without complaint where nothing shows it, as on plain GNOME. */
export async function desktopHasTray(): Promise<boolean> {
  if (process.platform !== 'linux') return true
  const reply = await ask('org.freedesktop.DBus', 'NameHasOwner', 'org.kde.StatusNotifierWatcher')
  return reply?.includes('true') ?? false
}

/** Whether the body of a notification is read as HTML. In doubt it is, since escaping too much does less harm. */
export async function notificationsReadMarkup(): Promise<boolean> {
  if (process.platform !== 'linux') return false
  return (await ask('org.freedesktop.Notifications', 'GetCapabilities'))?.includes('body-markup') ?? true
}
