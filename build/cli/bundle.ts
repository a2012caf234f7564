import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { root } from '../lib/paths.js'
import { LICENSES_FILE, thirdPartyLicenses } from '../package/licenses.ts'

const COMMANDS = { estuary: 'build/cli/estuary.ts', 'estuary-bot': 'packages/bot/src/cli.ts' }

/**
 * Builds the commands of the npm package into out/cli/. They cannot run from source: the machine may
 * have Node 20, and no Node runs TypeScript below node_modules.
 */
export async function bundleCommands(): Promise<void> {
  const outDir = join(root, 'out', 'cli')
  await build({
    configFile: false,
    logLevel: 'warn',
    root,
    ssr: { noExternal: true },
    build: {
      ssr: true,
      outDir,
      emptyOutDir: true,
      target: 'node20',
      rolldownOptions: {
        input: COMMANDS,
        output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
      },
    },
  })
  for (const name of Object.keys(COMMANDS)) {
    const file = join(outDir, `${name}.js`)
    writeFileSync(file, readFileSync(file, 'utf8').replace(/^(#!.*\n)?/, '#!/usr/bin/env node\n'))
  }
  writeFileSync(join(root, 'out', LICENSES_FILE), thirdPartyLicenses(['main', 'renderer', 'bot']))
}
