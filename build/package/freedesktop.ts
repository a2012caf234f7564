import manifest from '../../package.json' with { type: 'json' }
import { renderIcon } from '../icons/render.ts'
import { CATEGORIES, DESKTOP_ENTRY, EXECUTABLE, URL_SCHEMES, XDC_TYPE } from './identity.ts'

const ICON_SIZES = [16, 24, 32, 48, 64, 128, 256, 512]

function desktopFile(): string {
  const mimeTypes = [XDC_TYPE.mimeType, ...URL_SCHEMES.map((scheme) => `x-scheme-handler/${scheme}`)]
  const entry = {
    Type: 'Application',
    Name: manifest.productName,
    Comment: manifest.description,
    Exec: `/usr/bin/${EXECUTABLE} %U`,
    Icon: EXECUTABLE,
    Terminal: 'false',
    Categories: CATEGORIES,
    MimeType: `${mimeTypes.join(';')};`,
    StartupWMClass: manifest.productName,
    ...DESKTOP_ENTRY,
  }
  return `[Desktop Entry]\n${Object.entries(entry)
    .map(([key, value]) => `${key}=${value}\n`)
    .join('')}`
}

const MIME_INFO = `<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="${XDC_TYPE.mimeType}">
    <comment>${XDC_TYPE.description}</comment>
    <sub-class-of type="application/zip"/>
    <glob pattern="*.${XDC_TYPE.ext}"/>
  </mime-type>
</mime-info>
`

/** What a Linux desktop needs to list the app and hand it links and files, by path below /usr/share. */
export function desktopIntegration(): Map<string, string | Buffer> {
  const files = new Map<string, string | Buffer>([
    [`applications/${manifest.desktopName}`, desktopFile()],
    [`mime/packages/${EXECUTABLE}.xml`, MIME_INFO],
  ])
  for (const size of ICON_SIZES) {
    files.set(`icons/hicolor/${size}x${size}/apps/${EXECUTABLE}.png`, renderIcon(size, { tight: size <= 32 }))
  }
  return files
}
