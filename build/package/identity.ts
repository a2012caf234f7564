import { ELECTRON_LIBRARIES } from '../system/packages.ts'

// What the operating system knows the app by. Installed copies and users' settings depend on these.

export const APP_ID = 'chat.estuary.desktop'
export const EXECUTABLE = 'estuary'
export const MAINTAINER = 'The Estuary authors <maintainers@estuary.invalid>'

/** Declared as links that the app can open. It claims mailto only when the user asks for that. */
export const URL_SCHEMES = ['openpgp4fpr', 'dclogin', 'dcaccount', 'mailto']

export const XDC_TYPE = { ext: 'xdc', description: 'webxdc app', mimeType: 'application/webxdc+zip' }

export const CATEGORIES = 'Network;InstantMessaging;Chat;'

export const DESKTOP_ENTRY = {
  GenericName: 'Messenger',
  Keywords: 'chat;messenger;delta;chatmail;webxdc;',
  StartupNotify: 'true',
  'X-GNOME-UsesNotifications': 'true',
}

export const LONG_DESCRIPTION =
  'End-to-end encrypted chats, groups and webxdc apps over chatmail relays and e-mail.'

export const DEBIAN_DEPENDS = [...ELECTRON_LIBRARIES, 'libglib2.0-bin', 'libnotify4', 'xdg-utils']
export const DEBIAN_RECOMMENDS = [
  'fonts-noto-color-emoji',
  'desktop-file-utils',
  'hunspell-en-us | hunspell-dictionary',
]
