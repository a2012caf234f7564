import { createHash } from 'node:crypto'
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { sourceFiles } from './files.ts'
import { root } from './paths.js'
import { mustRun } from './process.js'
import { node } from './tools.ts'

const stampFile = join(root, 'out', '.built-from')

/** Changes when a file that goes into the build is edited, added or removed. */
function fingerprint(): string {
  const files = [
    ...['package.json', 'pnpm-lock.yaml', 'tsconfig.base.json'].map((file) => join(root, file)),
    ...['build', 'packages', 'static'].flatMap((folder) => sourceFiles(join(root, folder))),
  ]
  const hash = createHash('sha256')
  for (const file of files.filter((name) => !name.endsWith('.test.ts'))) {
    const { size, mtimeMs } = statSync(file)
    hash.update(`${file} ${size} ${mtimeMs}\n`)
  }
  return hash.digest('hex')
}

export async function buildApp(): Promise<void> {
  const sources = fingerprint()
  // The bundler only adds to these folders, and what an earlier build left there would be shipped.
  for (const folder of ['main', 'preload'])
    rmSync(join(root, 'out', folder), { recursive: true, force: true })
  rmSync(stampFile, { force: true })
  await mustRun('build the app', node('build/bundle.ts'), {
    stdio: ['ignore', process.stderr, process.stderr],
  })
  writeFileSync(stampFile, sources)
}

export async function buildAppIfStale(): Promise<void> {
  if (!existsSync(stampFile) || readFileSync(stampFile, 'utf8') !== fingerprint()) await buildApp()
}
