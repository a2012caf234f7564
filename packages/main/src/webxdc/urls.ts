import type { AppRef } from '@estuary/shared/ipc'

export const keyOf = ({ accountId, messageId }: AppRef): string => `${accountId}-${messageId}`

/** The origin of an app with a closing slash, so that no other origin starts with it. */
export const rootOf = (app: AppRef): string => `webxdc://${keyOf(app)}.app/`

/** Where an `href` leads. The core passes on whatever the sender wrote, so anything outside the app is its first page. */
export function resolveHref(root: string, href: string | null): string {
  const start = `${root}index.html`
  const url = href !== null && URL.canParse(href, start) ? new URL(href, start).href : start
  return url.startsWith(root) ? url : start
}

/** The name in the archive that a URL asks for. */
export function entryPathOf(url: string): string {
  const path = new URL(url).pathname.slice(1).replace(/(^|\/)$/, '$1index.html')
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}

/** Content that a page makes itself. It inherits the page's policy, and touches no network. */
export const isLocalContent = (url: string): boolean => /^(about:(blank|srcdoc)\b|blob:|data:)/.test(url)
