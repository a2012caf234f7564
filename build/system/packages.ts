// Debian and Ubuntu packages, written as in a Depends field: "a | b" is satisfied by either.

/** What Electron links against. Newer releases carry "t64" in some names. */
export const ELECTRON_LIBRARIES = [
  'libgtk-3-0t64 | libgtk-3-0',
  'libasound2t64 | libasound2',
  'libnss3',
  'libgbm1',
]

export const RELAY_PACKAGES = ['dovecot-imapd', 'dovecot-lmtpd', 'iproute2', 'openssl']

const DISPLAY_PACKAGES = ['xvfb', 'fonts-dejavu-core', 'fonts-noto-color-emoji']

export const TEST_PACKAGES = [
  ...ELECTRON_LIBRARIES,
  ...RELAY_PACKAGES,
  ...DISPLAY_PACKAGES,
  // Notifications, on a private bus
  'dbus',
  'libglib2.0-bin',
  'dunst',
  'libnotify4',
  // Link handlers and the .deb
  'desktop-file-utils',
  'shared-mime-info',
  'xdg-utils',
  // The bot's PostgreSQL hooks, and its tests' ps
  'postgresql',
  'libglib2.0-bin',
  'procps',
]
