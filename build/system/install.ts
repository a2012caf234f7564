import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { root } from '../lib/paths.js'
import { isRoot, mustRun, type Command } from '../lib/process.js'
import { ELECTRON_LIBRARIES } from './packages.ts'

const LISTING_FORMAT = '${db:Status-Status} ${Package}\n'

/** Those of `wanted` that no installed package in dpkg's `listing` satisfies. */
export function missingPackages(wanted: string[], listing: string): string[] {
  const lines = new Set(listing.split('\n'))
  return wanted.filter((choices) => !choices.split(' | ').some((name) => lines.has(`installed ${name}`)))
}

/** The missing packages, or undefined on a system without dpkg. */
function findMissingPackages(wanted: string[]): string[] | undefined {
  const { status, stdout } = spawnSync('dpkg-query', ['--show', '--showformat', LISTING_FORMAT], {
    encoding: 'utf8',
  })
  return status === 0 && stdout ? missingPackages(wanted, stdout) : undefined
}

function canSudo(): boolean {
  // On a terminal sudo may ask for the password.
  const probe = process.stdin.isTTY ? ['--version'] : ['--non-interactive', 'true']
  return spawnSync('sudo', probe).status === 0
}

/** Installs what is missing of `wanted` on Debian and Ubuntu. On another Linux it names the packages. */
export async function installSystemPackages(wanted: string[]): Promise<void> {
  if (process.platform !== 'linux') return
  const missing = findMissingPackages(wanted)
  if (!missing) {
    console.error(`This needs your system's equivalents of these Debian packages: ${wanted.join(', ')}`)
    return
  }
  if (missing.length === 0) return

  const installer = join(root, 'build/system/apt-install.sh')
  if (!isRoot && !canSudo()) {
    const command = ['sh', ...[installer, ...missing].map((word) => `'${word}'`)].join(' ')
    throw new Error(`System packages are missing, and sudo is not available. Run this as root:\n  ${command}`)
  }
  console.error(`Installing system packages: ${missing.join(', ')}`)
  const install: Command = ['sh', installer, ...missing]
  await mustRun('install the system packages', isRoot ? install : ['sudo', ...install], {
    stdio: ['inherit', process.stderr, process.stderr],
  })
}

/** Every desktop has these already, so unlike `installSystemPackages` this is silent where it cannot tell. */
export async function installElectronLibraries(): Promise<void> {
  if (findMissingPackages(ELECTRON_LIBRARIES)?.length) await installSystemPackages(ELECTRON_LIBRARIES)
}
