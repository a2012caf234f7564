import { createRequire } from 'node:module'

/**
 * Where `deltachat-rpc-server` is: the file that DELTA_CHAT_RPC_SERVER names, or else the one in the
 * core's package for this platform, resolved as a module at `importer` would.
 */
export function coreBinaryPath(importer: string = import.meta.url): string {
  const override = process.env['DELTA_CHAT_RPC_SERVER']
  if (override) return override
  const wrapper = createRequire(importer).resolve('@deltachat/stdio-rpc-server')
  return createRequire(wrapper).resolve(`@deltachat/stdio-rpc-server-${process.platform}-${process.arch}`)
}
