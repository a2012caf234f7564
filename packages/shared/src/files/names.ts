const MAX_NAME_BYTES = 200

const EXECUTABLE = new Set(
  `action apk app appimage application appref-ms appx bash bat bin cab chm cmd com command cpl csh deb desktop dll dmg docm
  exe flatpakref gadget hta img inf iso jar jnlp js jse ksh library-ms lnk msc msi msix msp php pif pkg pl pptm ps1 psm1 py
  pyw pyz rb rdp reg rpm run scf scpt scr sh terminal url vb vbe vbs vhd webloc workflow ws wsf wsh xll xlsm zsh`.split(
    /\s+/,
  ),
)

export function extensionOf(name: string): string {
  return /\.([^.]+)$/.exec(name)?.[1]?.toLowerCase() ?? ''
}

/**
 * A sender's file name as one harmless path segment on every system. It stops path traversal, Windows
 * device names, and direction marks that make `gpj.exe` read as `exe.jpg`.
 */
export function safeFileName(name: string): string {
  const clean = name
    .replace(/[\p{Cc}\p{Bidi_Control}\p{Surrogate}]/gu, '')
    .replace(/[\\/:*?"<>|]/g, '_')
    .replace(/^[.\s]+/, '')
    .replace(/^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|\s*$))/i, '_')
  const characters = Array.from(clean)
  const size = () => new TextEncoder().encode(characters.join('')).length
  // Cut from the middle, since the end says what kind of file it is.
  characters.splice(MAX_NAME_BYTES / 2, Math.max(0, characters.length - MAX_NAME_BYTES))
  while (size() > MAX_NAME_BYTES) characters.splice(characters.length >> 1, 1)
  return characters.join('').replace(/[.\s]+$/, '') || 'file'
}

/** Whether opening the file could run it. One without an extension may be a program on Linux and macOS. */
export function isExecutable(name: string): boolean {
  const extension = extensionOf(safeFileName(name))
  return extension === '' || EXECUTABLE.has(extension)
}
