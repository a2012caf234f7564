import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readManifest } from '../lib/manifest.ts'
import { runNpm } from '../lib/npm.js'
import { root } from '../lib/paths.js'

/**
 * To install from git, npm makes a temporary clone and runs `npm install` in it. Under `npm install -g`
 * that inner command is global by mistake: it replaces the package's folder, with the dependencies
 * already in it, by a link to the clone, which is then deleted. This puts the folder back.
 */
export async function repairGlobalGitInstall(): Promise<void> {
  const isInnerInstall = process.env['_PACOTE_NO_PREPARE_'] !== undefined
  const prefix = process.env['npm_config_global_prefix']
  if (!isInnerInstall || !prefix) return

  const { name, dependencies } = readManifest(root)
  const target = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name)
  if (!existsSync(target) || !lstatSync(target).isSymbolicLink()) return
  if (realpathSync(target) !== realpathSync(root)) return

  unlinkSync(target)
  mkdirSync(target)
  // npm goes on to unpack the real package over this.
  writeFileSync(join(target, 'package.json'), JSON.stringify({ dependencies }))
  const args = ['install', '--ignore-scripts', '--no-package-lock', '--no-save']
  await runNpm('restore the dependencies', args, target)
}
