import { readdirSync } from 'node:fs'
import { builtinModules } from 'node:module'
import { basename, join } from 'node:path'
import { build, type InlineConfig } from 'vite'
import { bundleApps } from './bundle-apps.ts'

const root = join(import.meta.dirname, '..')
const mainSource = join(root, 'packages/main/src')
const common = { configFile: false, logLevel: 'warn' } satisfies InlineConfig

/** One CommonJS file with its dependencies inside: it starts fastest, and a sandboxed preload cannot load others. */
function script(entry: string, folder: string, name: string): InlineConfig {
  return {
    ...common,
    root,
    ssr: { noExternal: true },
    build: {
      ssr: entry,
      outDir: join(root, 'out', folder),
      emptyOutDir: false,
      target: 'node20',
      minify: true,
      rolldownOptions: {
        external: ['electron', /^node:/, ...builtinModules],
        output: { format: 'cjs', entryFileNames: `${name}.cjs`, chunkFileNames: '[name].cjs' },
      },
    },
  }
}

/** The `webxdc.js` that apps include. As a function that runs at once, it leaves no names in their page. */
const webxdcApi: InlineConfig = {
  ...common,
  root,
  build: {
    outDir: join(root, 'out/preload'),
    emptyOutDir: false,
    target: 'chrome130',
    rolldownOptions: {
      input: join(mainSource, 'webxdc/page/index.ts'),
      output: { format: 'iife', entryFileNames: 'webxdc-api.js' },
    },
  },
}

const renderer: InlineConfig = {
  ...common,
  root: join(root, 'packages/renderer'),
  worker: { format: 'es' },
  build: {
    outDir: join(root, 'out/renderer'),
    emptyOutDir: true,
    target: 'chrome130',
    cssCodeSplit: false,
    modulePreload: { polyfill: false },
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1000,
    rolldownOptions: {
      // "use client" in React libraries means nothing without a server.
      onLog: (level, log, report) => log.code === 'MODULE_LEVEL_DIRECTIVE' || report(level, log),
    },
  },
}

/** Builds main, every file in its `preload` folder, the renderer and the bundled apps into out/. */
export async function bundle(): Promise<void> {
  const preloads = readdirSync(join(mainSource, 'preload')).filter((name) => /^[\w-]+\.ts$/.test(name))
  await build(script(join(mainSource, 'index.ts'), 'main', 'index'))
  for (const name of preloads)
    await build(script(join(mainSource, 'preload', name), 'preload', basename(name, '.ts')))
  await build(webxdcApi)
  await build(renderer)
  await bundleApps(join(root, 'packages/apps'), join(root, 'out/renderer/apps'))
}

if (process.argv[1] === import.meta.filename) await bundle()
