import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { root } from '../lib/paths.js'
import { tool } from '../lib/tools.ts'

// The real linter, with the real configuration, on a tree of small files.
const REFUSED = [
  ['shared/src/a.ts', `import 'node:fs'`, 'must not depend on node'],
  ['shared/src/b.ts', `import 'path'`, 'must not depend on node'],
  ['shared/src/c.ts', `export type { App } from 'electron'`, 'must not depend on electron'],
  ['shared/src/d.ts', `import 'react'`, 'Only the renderer'],
  ['shared/src/e.ts', `import '@estuary/core-host'`, 'must not depend on core-host'],
  ['bot/src/a.ts', `await import('electron/main')`, 'must not depend on electron'],
  ['bot/src/b.ts', `import '../../main/src/index.ts'`, 'by its name'],
  ['bot/src/c.ts', `export type App = import('electron').App`, 'must not depend on electron'],
  ['bot/src/d.ts', `import './test/fixture.ts'`, 'test code'],
  ['main/src/a.ts', `import '@estuary/relay'`, 'must not depend on relay'],
  ['unlisted/src/a.ts', `import 'valibot'`, 'Add packages/unlisted'],
  ['renderer/src/app/a.ts', `import 'electron'`, 'must not depend on electron'],
  ['renderer/src/app/b.ts', `import '../features/chat/Composer.tsx'`, 'through its index.ts'],
  ['renderer/src/features/join/a.ts', `import '../../app/App.tsx'`, 'features/ must not import app/'],
  [
    'renderer/src/features/join/deep/b.ts',
    `export * from '../../chat/list/index.ts'`,
    'through its index.ts',
  ],
  ['renderer/src/ui/a.ts', `import '../features/chat/index.ts'`, 'ui/ must not import features/'],
  ['renderer/src/ui/b.ts', `import '../core/client.ts'`, 'ui/ must not import core/'],
  ['renderer/src/core/a.ts', `import '../ui/Button.tsx'`, 'core/ must not import ui/'],
  ['renderer/src/lib/a.ts', `import '../core/client.ts'`, 'lib/ must not import core/'],
  ['main/src/ping.ts', `import { pong } from './pong.ts'\nexport const ping = () => pong`, 'no-cycle'],
  ['main/src/pong.ts', `import { ping } from './ping.ts'\nexport const pong = () => ping`, 'no-cycle'],
  [
    'renderer/src/ui/hook.ts',
    `import { useId } from 'react'\nexport function useLabel(on: boolean) { return on ? useId() : '' }`,
    'rules-of-hooks',
  ],
  ['main/src/floating.ts', `async function save() {}\nsave()`, 'no-floating-promises'],
]

const ALLOWED = [
  ['shared/src/ok.ts', `import 'valibot'`],
  ['shared/src/ok.test.ts', `import 'node:fs'`],
  ['bot/src/ok.ts', `import 'node:fs'\nimport '@estuary/core-host'`],
  ['main/src/ok.ts', `import 'electron'\nimport '@estuary/shared/core'`],
  ['renderer/src/main.tsx', `import './app/App.tsx'\nimport './ui/tokens.css'`],
  ['renderer/src/app/ok.ts', `import '../features/chat/index.ts'`],
  [
    'renderer/src/features/join/deep/ok.ts',
    `import '../a.ts'\nimport '../../chat/index.ts'\nimport '../../../ui/a.ts'`,
  ],
  ['renderer/src/core/ok.ts', `import '../lib/a.ts'\nimport '@estuary/shared/core'`],
]

const tree = mkdtempSync(join(tmpdir(), 'estuary-lint-'))
let diagnostics

beforeAll(() => {
  for (const [file, source] of [...REFUSED, ...ALLOWED]) {
    mkdirSync(dirname(join(tree, 'packages', file)), { recursive: true })
    writeFileSync(join(tree, 'packages', file), source)
  }
  copyFileSync(join(root, '.oxlintrc.json'), join(tree, '.oxlintrc.json'))
  for (const folder of ['build', 'node_modules']) symlinkSync(join(root, folder), join(tree, folder))
  const [node, ...args] = tool('oxlint', '--format=json', 'packages')
  diagnostics = JSON.parse(spawnSync(node, args, { cwd: tree, encoding: 'utf8' }).stdout).diagnostics
})

afterAll(() => rmSync(tree, { recursive: true }))

function problemsIn(file) {
  return diagnostics
    .filter(({ filename }) => filename === `packages/${file}`)
    .map(({ code, message }) => `${code} ${message}`)
}

test.each(REFUSED)('the linter refuses %s: %j', (file, _source, reason) => {
  expect(problemsIn(file)).toContainEqual(expect.stringContaining(reason))
})

test.each(ALLOWED)('the linter allows %s', (file) => {
  expect(problemsIn(file)).toEqual([])
})
