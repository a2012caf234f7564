import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** The fields of a package.json that the build reads. */
export interface Manifest {
  name: string
  version: string
  license?: string
  repository?: string | { url: string }
  bin?: string | Record<string, string>
  dependencies?: Record<string, string>
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest
}

/** The folder of a package as Node finds it from `from`, also if it does not export its package.json. */
export function packageFolder(name: string, from: string): string {
  for (let folder = from; folder !== dirname(folder); folder = dirname(folder)) {
    const candidate = join(folder, 'node_modules', name)
    if (existsSync(candidate)) return realpathSync(candidate)
  }
  throw new Error(`The package ${name} is not installed for ${from}.`)
}
