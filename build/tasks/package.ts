import { readdirSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { build, Platform } from 'electron-builder'
import { builderConfig } from '../../electron-builder.config.ts'
import { electronRuntime } from '../electron/index.ts'
import { buildAppIfStale } from '../lib/build-app.ts'
import { withTemporaryFolder } from '../lib/files.ts'
import { callerFolder, root } from '../lib/paths.js'
import { script } from '../lib/process.js'
import { packageForLinux } from '../package/linux.ts'
import { stageApp } from '../package/stage.ts'

const OPTIONS = { out: { type: 'string' }, fast: { type: 'boolean', default: false } } as const

function listPackages(folder: string, since: number): void {
  for (const file of readdirSync(folder).map((name) => join(folder, name))) {
    const { size, mtimeMs } = statSync(file)
    const isPackage = /\.(deb|AppImage|tar\.gz|dmg|exe)$/.test(file)
    if (isPackage && mtimeMs >= since) console.log(`${file} (${Math.round(size / 1e6)} MB)`)
  }
}

await script(async (args) => {
  const { out, fast } = parseArgs({ args, options: OPTIONS }).values
  const output = out ? resolve(callerFolder, out) : join(root, 'dist')
  const started = Date.now()
  const runtime = await electronRuntime()
  await buildAppIfStale()

  await withTemporaryFolder(async (app) => {
    stageApp(app, runtime)
    const runBuilder = (target?: string, prepackaged?: string) =>
      build({
        projectDir: root,
        config: builderConfig({ app, output, runtime }),
        targets: Platform.current().createTarget(target),
        prepackaged,
        publish: 'never',
      })
    if (process.platform === 'linux') await packageForLinux({ output, runtime, fast, build: runBuilder })
    else await runBuilder()
  })
  listPackages(output, started)
})
