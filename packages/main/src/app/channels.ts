import { UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { app, nativeTheme, shell } from 'electron'
import type { CoreSession } from '../core/session.ts'
import { log, readLog } from '../log/log.ts'
import type { Services } from './services.ts'

export function setUpAppChannels({ ipc, settings, problems }: Services, session: CoreSession): void {
  ipc.handle('app.boot', () => ({
    settings: settings.current,
    platform: process.platform,
    systemLanguages: app.getPreferredSystemLanguages(),
    coreStatus: session.core.status,
    offline: session.offline,
    problems: problems.connect((problem) => ipc.emit('app.problem', problem)),
  }))

  ipc.handle('app.changeSettings', (change) => settings.change(change))
  void app.whenReady().then(() => (nativeTheme.themeSource = settings.current.theme))
  settings.changed.on((current) => {
    nativeTheme.themeSource = current.theme
    ipc.emit('app.settings', current)
  })

  ipc.handle('app.openExternal', (address) => {
    // Other schemes, such as file: or smb:, let a link start programs.
    if (!/^https?:\/\//i.test(address) || !URL.canParse(address)) throw new UserError(t('errors.notWebLink'))
    return shell.openExternal(new URL(address).href)
  })
  ipc.handle('app.log', (text) => log.error('Window', text))
  ipc.handle('app.readLog', readLog)
}
