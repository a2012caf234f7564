import { join } from 'node:path'
import { Signal } from '@estuary/shared/core'
import { errorText, toProblem } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'
import { app, dialog } from 'electron'
import * as v from 'valibot'
import { setUpCoreBridge } from '../core/bridge.ts'
import { CoreSession } from '../core/session.ts'
import { setUpDrafts } from '../drafts/index.ts'
import { Attachments } from '../files/attachments.ts'
import { setUpFiles } from '../files/index.ts'
import { Ipc } from '../ipc/ipc.ts'
import { log, startLog } from '../log/log.ts'
import { SettingsStore } from '../storage/settings.ts'
import { MainWindow } from '../windows/main-window.ts'
import { setUpProtocols } from '../windows/protocols.ts'
import { setUpSecurity } from '../windows/security.ts'
import type { RunOptions } from './arguments.ts'
import { setUpAppChannels } from './channels.ts'
import { Lifecycle } from './lifecycle.ts'
import { PARTS } from './parts.ts'
import { assertWritable, makePrivateFolder, type Paths, pathsIn } from './paths.ts'
import { Problems } from './problems.ts'
import type { Invocation, Services } from './services.ts'

const invocationSchema = v.object({ inputs: v.array(v.string()), cwd: v.string(), minimized: v.boolean() })

export function launch({ dataDir, inputs, minimized }: RunOptions): void {
  const paths = pathsIn(dataDir ?? join(app.getPath('appData'), 'Estuary'))
  const invocation: Invocation = { inputs, cwd: process.cwd(), minimized }
  try {
    makePrivateFolder(paths.data)
    makePrivateFolder(paths.chromium)
    assertWritable(paths.data)
  } catch (error) {
    return refuseFolder(paths, error)
  }
  // Electron keeps its instance lock in this folder, which makes it one instance per data folder.
  app.setPath('userData', paths.chromium)
  // The arguments travel as data, because Chromium reorders the command line that it hands over.
  if (!app.requestSingleInstanceLock(invocation)) return app.exit(0)

  const services = startServices(paths)
  app.on('second-instance', (_event, _argv, _cwd, data) => {
    if (v.is(invocationSchema, data)) services.invoked.emit(data)
  })
  services.invoked.on(
    (next) => void app.whenReady().then(() => services.window.open({ hidden: next.minimized })),
  )
  services.invoked.emit(invocation)
}

function startServices(paths: Paths): Services {
  const problems = new Problems()
  const lifecycle = new Lifecycle()
  // First of all, so that the core opens its databases while Electron boots.
  const session = new CoreSession(paths.accounts)
  lifecycle.onQuit(() => session.core.stop())
  startLog(paths.logs)
  process.on('uncaughtException', problems.report)
  process.on('unhandledRejection', (error) => log.error('Unhandled rejection', error))

  const window = new MainWindow(paths)
  const services: Services = {
    paths,
    core: session.core,
    settings: new SettingsStore(paths.settings, problems.report),
    window,
    ipc: new Ipc(window),
    attachments: new Attachments(paths.attachments),
    lifecycle,
    problems,
    invoked: new Signal(),
    menuSet: new Signal(),
  }
  setUpSecurity(services)
  setUpProtocols(services)
  setUpAppChannels(services, session)
  setUpCoreBridge(services, session)
  setUpFiles(services)
  setUpDrafts(services)
  for (const setUp of PARTS) setUp(services)
  return services
}

function refuseFolder(paths: Paths, error: unknown): void {
  const title = t('errors.dataFolder', { path: paths.data })
  const cause = [toProblem(error).message, errorText(error)].filter(Boolean).join('\n')
  process.stderr.write(`${title}\n${cause}\n`)
  void app.whenReady().then(async () => {
    const buttons = [t('common.retry'), t('common.close')]
    const { response } = await dialog.showMessageBox({
      type: 'error',
      message: title,
      detail: cause,
      buttons,
      cancelId: 1,
    })
    if (response === 0) app.relaunch()
    app.exit(1)
  })
}
