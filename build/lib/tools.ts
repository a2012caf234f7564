import { join } from 'node:path'
import { readManifest } from './manifest.ts'
import { root } from './paths.js'
import type { Command } from './process.js'

/** A script of this repository, on the running Node. */
export function node(script: string, ...args: string[]): Command {
  return [process.execPath, join(root, script), ...args]
}

const TOOL_PACKAGES = {
  knip: 'node_modules/knip',
  oxlint: 'node_modules/oxlint',
  playwright: 'test-e2e/node_modules/@playwright/test',
  prettier: 'node_modules/prettier',
  tsc: 'node_modules/typescript',
  vitest: 'node_modules/vitest',
}

/** An installed tool. Its script is run directly, since the shims in .bin need a shell on Windows. */
export function tool(name: keyof typeof TOOL_PACKAGES, ...args: string[]): Command {
  const folder = TOOL_PACKAGES[name]
  const { bin } = readManifest(join(root, folder))
  const script = typeof bin === 'string' ? bin : bin?.[name]
  if (!script) throw new Error(`${folder} has no command "${name}".`)
  return node(join(folder, script), ...args)
}
