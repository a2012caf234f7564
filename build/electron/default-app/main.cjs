// The fallback runtime comes without Electron's default app. This stands in for the part of it that
// runs `electron [-r FILE] APP [arguments]`, where APP is a folder or a script.
const { existsSync, readFileSync } = require('node:fs')
const { dirname, join, resolve } = require('node:path')
const { pathToFileURL } = require('node:url')
const { app } = require('electron')

/** @param {string[]} args */
function parseArguments(args) {
  const preloads = []
  for (let arg = args.shift(); arg !== undefined; arg = args.shift()) {
    if (arg === '-r' || arg === '--require') preloads.push(...args.splice(0, 1))
    else if (!arg.startsWith('-')) return { preloads, target: resolve(arg) }
  }
  throw new Error('Usage: electron [-r FILE] APP [arguments]')
}

/**
 * Takes on the app's name, version and path, and returns its main script.
 * @param {string} target
 */
function adopt(target) {
  // Electron leaves these setters out of its typings: they exist for the default app.
  const identity =
    /** @type {Electron.App & Record<`set${'AppPath' | 'Version' | 'DesktopName'}`, (value: string) => void>} */ (
      app
    )
  const manifestFile = join(target, 'package.json')
  if (!existsSync(manifestFile)) {
    identity.setAppPath(dirname(target))
    return target
  }
  /** @type {Partial<Record<'name' | 'productName' | 'desktopName' | 'version' | 'main', string>>} */
  const manifest = JSON.parse(readFileSync(manifestFile, 'utf8'))
  identity.setName(manifest.productName ?? manifest.name ?? app.name)
  identity.setDesktopName(manifest.desktopName ?? `${app.name}.desktop`)
  if (manifest.version) identity.setVersion(manifest.version)
  identity.setAppPath(target)
  return join(target, manifest.main ?? 'index.js')
}

async function run() {
  const { preloads, target } = parseArguments(process.argv.slice(1))
  Object.defineProperty(process, 'defaultApp', { value: true, enumerable: true })
  for (const preload of preloads) require(resolve(preload))
  const main = adopt(target)
  // An app must run before Electron is ready, and only require() is certain to be that early.
  if (main.endsWith('.mjs')) await import(pathToFileURL(main).href)
  else require(main)
}

run().catch((error) => {
  console.error(error)
  app.exit(1)
})
