export const APP_ORIGIN = 'estuary://app'
/** Serves what other people wrote, and so is never the app's origin. */
export const CONTENT_SCHEME = 'estuary-content'

/** Where the window loads a profile's blob or a staged attachment from. */
export const fileUrl = (path: string): string => `${CONTENT_SCHEME}://file/${encodeURIComponent(path)}`

export const mailUrl = (accountId: number, messageId: number): string =>
  `${CONTENT_SCHEME}://mail/${accountId}/${messageId}`
