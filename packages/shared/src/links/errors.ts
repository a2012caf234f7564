import english from '../i18n/en/link-errors.json' with { type: 'json' }
import type { LinkError } from './link.ts'

/** What can be wrong with a link. Its sentence is `linkErrors.<cause>`, and never repeats the input, which may hold a secret. */
export type LinkErrorCause = keyof typeof english

export const linkError = (cause: LinkErrorCause): LinkError => ({ kind: 'error', cause })

/** In English, for programs without the catalogue. */
export const describeLinkError = (cause: LinkErrorCause): string => english[cause]
