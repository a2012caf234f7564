import type { Core } from '@estuary/core-host'
import type { Signal } from '@estuary/shared/core'
import type { Attachments } from '../files/attachments.ts'
import type { Ipc } from '../ipc/ipc.ts'
import type { SettingsStore } from '../storage/settings.ts'
import type { MainWindow } from '../windows/main-window.ts'
import type { Lifecycle } from './lifecycle.ts'
import type { Paths } from './paths.ts'
import type { Problems } from './problems.ts'

/** A start of the app, or of a second instance, with the links and files that it was given. */
export interface Invocation {
  inputs: string[]
  /** What relative file names start from. */
  cwd: string
  minimized: boolean
}

/** What the parts of main share. Each part has a `setUp…(services)`, called before Electron is ready. */
export interface Services {
  paths: Paths
  core: Core
  settings: SettingsStore
  window: MainWindow
  ipc: Ipc
  attachments: Attachments
  lifecycle: Lifecycle
  problems: Problems
  invoked: Signal<Invocation>
  /** The application menu was set, which on Linux and Windows replaces the menu of every window. */
  menuSet: Signal
}
