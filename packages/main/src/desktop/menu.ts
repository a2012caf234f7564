import { type CommandId, COMMANDS } from '@estuary/shared/commands'
import type { Signal } from '@estuary/shared/core'
import { type MessageKey, t } from '@estuary/shared/i18n'
import { Menu, type MenuItemConstructorOptions as Item } from 'electron'
import type { Services } from '../app/services.ts'

export const SEPARATOR: Item = { type: 'separator' }

/** Electron's own labels for roles are English. */
export const role = (name: Item['role'], label: MessageKey): Item => ({ role: name, label: t(label) })

function template({ ipc, window }: Services): Item[] {
  const send = (id: CommandId | 'about') => () => {
    window.open()
    ipc.emit('desktop.command', id)
  }
  const commands = (...ids: CommandId[]): Item[] =>
    ids.map((id) => ({
      id,
      label: t(COMMANDS[id].label),
      accelerator: COMMANDS[id].keys.replace('Mod', 'CmdOrCtrl').replace('Arrow', ''),
      // The page handles the keys, also on layouts that Electron cannot match.
      registerAccelerator: false,
      click: send(id),
    }))
  const menu = (label: MessageKey, ...submenu: Item[]): Item => ({ label: t(label), submenu })

  const about: Item = { id: 'about', label: t('menu.about'), click: send('about') }
  const quit = { ...role('quit', 'menu.quit'), accelerator: 'CmdOrCtrl+Q' }
  const file = [...commands('newChat', 'invite', 'scan'), SEPARATOR]
  const close = role('close', 'menu.closeWindow')
  const common = [
    menu(
      'menu.edit',
      role('undo', 'menu.undo'),
      role('redo', 'menu.redo'),
      SEPARATOR,
      role('cut', 'menu.cut'),
      role('copy', 'menu.copy'),
      role('paste', 'menu.paste'),
      role('selectAll', 'menu.selectAll'),
      SEPARATOR,
      ...commands('findInChat', 'search'),
    ),
    menu(
      'menu.view',
      ...commands('details'),
      SEPARATOR,
      ...commands('zoomIn', 'zoomOut', 'zoomReset'),
      SEPARATOR,
      role('togglefullscreen', 'menu.fullScreen'),
    ),
    menu('menu.go', ...commands('switcher', 'nextChat', 'previousChat', 'nextProfile', 'previousProfile')),
  ]

  if (process.platform !== 'darwin')
    return [
      menu('menu.file', ...file, ...commands('settings'), SEPARATOR, close, quit),
      ...common,
      menu('menu.help', ...commands('shortcuts'), about),
    ]
  const application = [
    about,
    ...commands('settings'),
    SEPARATOR,
    role('services', 'menu.services'),
    SEPARATOR,
    role('hide', 'menu.hide'),
    role('hideOthers', 'menu.hideOthers'),
    role('unhide', 'menu.showAll'),
    SEPARATOR,
    quit,
  ]
  return [
    { label: 'Estuary', submenu: application },
    menu('menu.file', ...file, close),
    ...common,
    { ...menu('menu.window', role('minimize', 'menu.minimize')), role: 'window' },
    { ...menu('menu.help', ...commands('shortcuts')), role: 'help' },
  ]
}

export function setUpMenu(services: Services, painted: Promise<void>, languageChanged: Signal): void {
  // Keeps Electron from building its default menu during the launch.
  Menu.setApplicationMenu(null)
  function build(): void {
    Menu.setApplicationMenu(Menu.buildFromTemplate(template(services)))
    services.menuSet.emit()
  }
  void painted.then(() => {
    build()
    languageChanged.on(build)
  })
}
