import { chmodSync, cpSync, lstatSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import manifest from '../../package.json' with { type: 'json' }
import { filesBelow, withTemporaryFolder } from '../lib/files.ts'
import { root } from '../lib/paths.js'
import { mustRun } from '../lib/process.js'
import { desktopIntegration } from './freedesktop.ts'
import { DEBIAN_DEPENDS, DEBIAN_RECOMMENDS, EXECUTABLE, LONG_DESCRIPTION, MAINTAINER } from './identity.ts'

const APP_FOLDER = `/opt/${manifest.productName}`
const DEBIAN_ARCHITECTURES: Record<string, string> = { x64: 'amd64', arm: 'armhf', ia32: 'i386' }

function controlFile(installedBytes: number): string {
  return `Package: ${manifest.name}
Version: ${manifest.version.replace('-', '~')}
Architecture: ${DEBIAN_ARCHITECTURES[process.arch] ?? process.arch}
Maintainer: ${MAINTAINER}
Installed-Size: ${Math.ceil(installedBytes / 1024)}
Depends: ${DEBIAN_DEPENDS.join(', ')}
Recommends: ${DEBIAN_RECOMMENDS.join(', ')}
Section: net
Priority: optional
Description: ${manifest.description}
 ${LONG_DESCRIPTION}
`
}

/**
 * Wraps the unpacked app as a .deb with dpkg-deb alone. It has no maintainer scripts: dpkg's triggers
 * refresh the desktop's caches, and nothing runs that could touch a user's data.
 */
export function buildDeb(app: string, target: string, fast: boolean): Promise<void> {
  return withTemporaryFolder(async (tree) => {
    const place = (path: string) => {
      mkdirSync(dirname(join(tree, path)), { recursive: true })
      return join(tree, path)
    }
    cpSync(app, place(APP_FOLDER), { recursive: true })
    symlinkSync(`${APP_FOLDER}/${EXECUTABLE}`, place(`/usr/bin/${EXECUTABLE}`))
    for (const [path, content] of desktopIntegration()) writeFileSync(place(`/usr/share/${path}`), content)
    writeFileSync(place(`/usr/share/doc/${manifest.name}/copyright`), readFileSync(join(root, 'LICENSE')))
    const bytes = filesBelow(tree).reduce((total, file) => total + lstatSync(file).size, 0)
    writeFileSync(place('DEBIAN/control'), controlFile(bytes))

    // Whatever the builder's umask was, every user must be able to run the app, and none to change it.
    await mustRun('set permissions', ['chmod', '-R', 'u=rwX,go=rX', tree])
    // Chromium needs this helper for its sandbox where user namespaces are restricted, as on Ubuntu 24.04.
    chmodSync(place(`${APP_FOLDER}/chrome-sandbox`), 0o4755)

    // The default level of xz takes four minutes.
    const compression = fast ? ['-Zgzip', '-z1'] : ['-Zxz', '-z1']
    await mustRun(
      'build the .deb',
      ['dpkg-deb', '--root-owner-group', ...compression, '--build', tree, target],
      {
        stdio: ['ignore', 'ignore', 'inherit'],
      },
    )
  })
}
