import { rm } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { Configuration } from 'electron-builder'
import type { ElectronRuntime } from './build/electron/index.ts'
import * as identity from './build/package/identity.ts'
import { CORE_BINARY_PACKAGE } from './build/package/stage.ts'

interface Options {
  /** A folder that `stageApp` filled. */
  app: string
  output: string
  runtime: ElectronRuntime
}

/** `npm run package` hands this to electron-builder: see build/tasks/package.ts. */
export function builderConfig({ app, output, runtime }: Options): Configuration {
  return {
    appId: identity.APP_ID,
    artifactName: '${name}-${version}-${os}-${arch}.${ext}',
    directories: { app, output, buildResources: 'build/package' },
    icon: 'static/icons/icon.png',
    publish: null,

    electronVersion: runtime.version,
    electronDist: process.platform === 'linux' ? dirname(runtime.executable) : undefined,
    // A given electronDist is copied with its default app, which would run any script that it is told to.
    afterExtract: ({ appOutDir }) => rm(join(appOutDir, 'resources', 'default_app.asar'), { force: true }),

    // False tells electron-builder that the staged node_modules is complete.
    beforeBuild: () => Promise.resolve(false),
    files: ['out', 'static', { from: 'node_modules/@deltachat', to: 'node_modules/@deltachat' }],
    // A file in an archive cannot be executed.
    asarUnpack: [`**/${CORE_BINARY_PACKAGE}/deltachat-rpc-server*`],
    extraResources: [{ from: join(app, 'licenses'), to: 'licenses' }],

    electronFuses: {
      // These three would let any local program run its own code with the app's camera and file permissions.
      runAsNode: false,
      enableNodeOptionsEnvironmentVariable: false,
      enableNodeCliInspectArguments: false,
      // These two stop code from being planted beside or in the archive. Linux has no integrity check.
      onlyLoadAppFromAsar: true,
      enableEmbeddedAsarIntegrityValidation: true,
      // Pages come from the app's own scheme, so file: needs no privileges.
      grantFileProtocolExtraPrivileges: false,
      // Flipping a fuse breaks the signature, without which Apple silicon does not start a program.
      resetAdHocDarwinSignature: true,
    },

    protocols: [{ name: 'Delta Chat link', schemes: identity.URL_SCHEMES }],
    fileAssociations: [{ ...identity.XDC_TYPE, name: identity.XDC_TYPE.description, role: 'Viewer' }],

    linux: {
      target: ['deb', 'AppImage'],
      executableName: identity.EXECUTABLE,
      category: identity.CATEGORIES,
      maintainer: identity.MAINTAINER,
      desktop: { entry: identity.DESKTOP_ENTRY },
    },
    deb: {
      // electron-builder would write Debian's name of the architecture, unlike the offline package.
      artifactName: `\${name}-\${version}-linux-${process.arch}.deb`,
      depends: identity.DEBIAN_DEPENDS,
      recommends: identity.DEBIAN_RECOMMENDS,
      packageCategory: 'net',
    },
    // The default is --no-sandbox.
    appImage: { executableArgs: [] },

    mac: {
      target: 'dmg',
      category: 'public.app-category.social-networking',
      hardenedRuntime: true,
      entitlements: 'build/package/entitlements.mac.plist',
      entitlementsInherit: 'build/package/entitlements.mac.plist',
      extendInfo: {
        NSCameraUsageDescription: 'Estuary uses the camera to scan QR codes.',
        NSMicrophoneUsageDescription: 'Estuary uses the microphone to record voice messages.',
        NSLocalNetworkUsageDescription:
          'Estuary uses the local network to copy a profile to or from another device.',
      },
    },

    win: { target: 'nsis' },
    nsis: { oneClick: true, perMachine: false, deleteAppDataOnUninstall: false },
  }
}
