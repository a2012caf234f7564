import { t } from '@estuary/shared/i18n'
import { formatFingerprint, type Link } from '@estuary/shared/links'

/** A link in two short lines, without any of its secrets. */
export function summarize(link: Link): { kind: string; detail: string } {
  const kind = t(link.kind === 'invite' ? `links.kind_${link.to}` : `links.kind_${link.kind}`)
  return { kind, detail: detailOf(link) }
}

function detailOf(link: Link): string {
  switch (link.kind) {
    case 'invite':
      return link.chatName || link.name || link.address
    case 'fingerprint':
      return link.address ?? formatFingerprint(link.fingerprint)
    case 'login':
      return link.login.address
    case 'account':
    case 'videoChat':
    case 'proxy':
      return link.host
    case 'secondDevice':
      return ''
    case 'mail':
      return link.to.join(', ') || link.subject
    case 'contacts':
      return link.cards.map((card) => card.name || card.address).join(', ')
    case 'url':
      return link.url
    case 'text':
      return link.text
    case 'error':
      return t(`linkErrors.${link.cause}`)
  }
}
