import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { create as createTarball } from 'tar'
import manifest from '../../package.json' with { type: 'json' }
import type { ElectronRuntime } from '../electron/index.ts'
import { buildDeb } from './deb.ts'

export interface PackageJob {
  output: string
  runtime: ElectronRuntime
  /** Trades size for time. */
  fast: boolean
  /** Runs electron-builder for one target, on `prepackaged` if given. */
  build(target: string, prepackaged?: string): Promise<unknown>
}

/** electron-builder downloads a tool for each of these targets, so it cannot make them offline. */
async function tryInstaller(job: PackageJob, target: string, app: string): Promise<boolean> {
  // Where the official Electron is out of reach, so are those tools.
  if (job.runtime.kind === 'fallback') return false
  try {
    await job.build(target, app)
    return true
  } catch (error) {
    console.error(`electron-builder could not make the ${target}: ${String(error)}`)
    return false
  }
}

export async function packageForLinux(job: PackageJob): Promise<void> {
  const { output, runtime, fast } = job
  const app = join(output, process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`)
  const mark = runtime.kind === 'fallback' ? '-fallback-runtime' : ''
  const name = `${manifest.name}-${manifest.version}-linux-${process.arch}${mark}`

  await job.build('dir')
  await tryInstaller(job, 'AppImage', app)
  if (!(await tryInstaller(job, 'deb', app))) {
    if (spawnSync('dpkg-deb', ['--version']).error)
      console.error('No .deb is made, since dpkg-deb is missing.')
    else await buildDeb(app, join(output, `${name}.deb`), fast)
  }
  await createTarball(
    {
      file: join(output, `${name}.tar.gz`),
      cwd: app,
      prefix: name,
      portable: true,
      gzip: { level: fast ? 1 : 6 },
    },
    readdirSync(app),
  )
}
