import { isBuiltin } from 'node:module'
import { posix } from 'node:path'

/** What the source of each package may import besides itself and its libraries. */
const PACKAGES: Record<string, string[]> = {
  shared: [],
  renderer: ['shared'],
  'core-host': ['node', 'shared'],
  relay: ['node', 'shared', 'core-host'],
  bot: ['node', 'shared', 'core-host'],
  main: ['node', 'electron', 'shared', 'core-host'],
}

/** The layers that each layer of the renderer may import besides itself. */
const LAYERS: Record<string, string[]> = {
  app: ['features', 'ui', 'core', 'lib'],
  features: ['ui', 'core', 'lib'],
  ui: ['lib'],
  core: ['lib'],
  lib: [],
}

const isTest = (file: string) => /\.test\.tsx?$|\/test\//.test(file)

/** Why `file`, a path from the root with forward slashes, must not import `specifier`, if it must not. */
export function importViolation(file: string, specifier: string): string | undefined {
  const [, owner] = /^packages\/([^/]+)\/src\//.exec(file) ?? []
  if (!owner || isTest(file)) return undefined
  if (!specifier.startsWith('.')) return moduleViolation(owner, specifier)

  const target = posix.join(posix.dirname(file), specifier)
  if (target.startsWith('packages/') && !target.startsWith(`packages/${owner}/`)) {
    return 'Import another package by its name, not by a path.'
  }
  if (isTest(target)) return 'Source must not import test code.'
  return owner === 'renderer' ? layerViolation(file, target) : undefined
}

function moduleViolation(owner: string, specifier: string): string | undefined {
  const allowed = PACKAGES[owner]
  if (!allowed) return `Add packages/${owner} to build/lint/import-rules.ts.`
  if (/^react(-dom)?(\/|$)/.test(specifier) && owner !== 'renderer')
    return 'Only the renderer may import React.'
  const needed = requirement(specifier)
  if (!needed || needed === owner || allowed.includes(needed)) return undefined
  return `packages/${owner} must not depend on ${needed}.`
}

/** The runtime or workspace package that an import needs. */
function requirement(specifier: string): string | undefined {
  if (specifier.startsWith('node:') || isBuiltin(specifier)) return 'node'
  if (/^electron($|[/-])/.test(specifier)) return 'electron'
  return /^@estuary\/([^/]+)/.exec(specifier)?.[1]
}

function placeInRenderer(path: string) {
  const [layer = '', feature = '', ...inside] = posix
    .relative('/packages/renderer/src', `/${path}`)
    .split('/')
  return { layer, feature, inside: inside.join('/') }
}

function layerViolation(file: string, target: string): string | undefined {
  const from = placeInRenderer(file)
  const to = placeInRenderer(target)
  if (from.layer !== to.layer && to.layer in LAYERS && LAYERS[from.layer]?.includes(to.layer) === false) {
    return `${from.layer}/ must not import ${to.layer}/.`
  }
  const isOwnFeature = from.layer === 'features' && from.feature === to.feature
  if (to.layer === 'features' && !isOwnFeature && to.inside !== 'index.ts') {
    return `Use the feature "${to.feature}" through its index.ts.`
  }
  return undefined
}
