import { app } from 'electron'
import type { Launcher, Registry } from './registry.ts'

/** macOS and Windows, where Electron does the work. */
export function nativeRegistry({ program, args, hasOwnDataDir }: Launcher): Registry {
  const registry: Registry = {
    async register(schemes) {
      if (hasOwnDataDir) return
      for (const scheme of schemes)
        if (!app.getApplicationNameForProtocol(`${scheme}://`)) await registry.set(scheme, true)
    },
    async set(scheme, ours) {
      const change = ours ? 'setAsDefaultProtocolClient' : 'removeAsDefaultProtocolClient'
      if (!app[change](scheme, program, args)) throw new Error(`The system refused the change for ${scheme}:`)
    },
    async handlerOf(scheme) {
      const ours = app.isDefaultProtocolClient(scheme, program, args)
      return { ours, other: ours ? '' : app.getApplicationNameForProtocol(`${scheme}://`) }
    },
  }
  return registry
}
