import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Resvg } from '@resvg/resvg-js'
import { zipSync } from 'fflate'
import { build } from 'vite'

const APPS = ['poll', 'checklist']
const ICON_PIXELS = 192
/** With a fixed date, the same source gives the same file. */
const ZIP_DATE = new Date(2000, 0, 1)

async function filesOf(source: string): Promise<Record<string, Uint8Array>> {
  const result = await build({
    configFile: false,
    logLevel: 'warn',
    root: source,
    base: './',
    // The other people in a chat may run it in the web view of an old phone.
    build: { write: false, target: ['chrome92', 'safari15.4'], modulePreload: false, assetsDir: '' },
  })
  if (!('output' in result)) throw new Error(`${source} did not build to one bundle`)
  const icon = new Resvg(readFileSync(join(source, 'icon.svg')), {
    fitTo: { mode: 'width', value: ICON_PIXELS },
    font: { loadSystemFonts: false },
  })
  return {
    ...Object.fromEntries(
      result.output.map((file) => [
        file.fileName,
        Buffer.from(file.type === 'chunk' ? file.code : file.source),
      ]),
    ),
    'manifest.toml': readFileSync(join(source, 'manifest.toml')),
    'icon.png': icon.render().asPng(),
  }
}

/** Builds the webxdc apps in `sources` into .xdc files in `target`. */
export async function bundleApps(sources: string, target: string): Promise<void> {
  mkdirSync(target, { recursive: true })
  for (const name of APPS)
    writeFileSync(
      join(target, `${name}.xdc`),
      zipSync(await filesOf(join(sources, name)), { mtime: ZIP_DATE }),
    )
}
