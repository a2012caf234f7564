import { mustRun } from './process.js'

/** Settings that an outer `npm install -g` or `npm pack` hands down, and that are not meant for an inner npm. */
const OUTER_SETTINGS = /^npm_config_(global|location|force|dry_run|json|include|omit|pack_destination)$/i

/**
 * Runs npm, so that the user's registry and proxy apply. Its output goes to standard error.
 * @param {string} purpose
 * @param {string[]} args
 * @param {string} cwd
 */
export function runNpm(purpose, args, cwd) {
  const inherited = Object.entries(process.env).filter(([name]) => !OUTER_SETTINGS.test(name))
  return mustRun(purpose, ['npm', ...args], {
    cwd,
    // On Windows npm is a batch file.
    shell: process.platform === 'win32',
    stdio: ['ignore', process.stderr, process.stderr],
    // Nobody is asked anything: pnpm, for one, would ask before it replaces a node_modules made by npm.
    env: { ...Object.fromEntries(inherited), CI: 'true' },
  })
}
