import type { LinkScheme } from '@estuary/shared/ipc'

/** The system's list of which program opens which scheme. */
export interface Registry {
  /** Runs at every start. It never takes a scheme back that the user has given to another program. */
  register(schemes: LinkScheme[]): Promise<void>
  set(scheme: LinkScheme, ours: boolean): Promise<void>
  handlerOf(scheme: LinkScheme): Promise<{ ours: boolean; other: string }>
}

export interface Launcher {
  program: string
  /** Ends with `--`, so that no link can be taken for a switch. */
  args: string[]
  /** Started with `--data-dir`, as the demo is. Such a start leaves the links of the usual one alone. */
  hasOwnDataDir: boolean
}
