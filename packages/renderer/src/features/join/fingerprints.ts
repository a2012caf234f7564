import type { T } from '@deltachat/jsonrpc-client'
import { parseLink } from '@estuary/shared/links'
import { rpc } from '../../core/client.ts'

/** `Name (address):`, and below it the fingerprint in groups of four. */
const ENTRY = /\(([^\s()]+)\):\n((?:[\dA-F]{4}\s){9,15}[\dA-F]{4})$/gm

/** Undefined for a contact whose key is not known. The core gives fingerprints only inside a translated text. */
export async function fingerprintsWith(
  accountId: number,
  contact: T.Contact,
): Promise<{ own: string; theirs: string } | undefined> {
  if (!contact.e2eeAvail) return undefined
  const entries = [...(await rpc.getContactEncryptionInfo(accountId, contact.id)).matchAll(ENTRY)]
  const find = (isTheirs: boolean) =>
    entries.find(([, address]) => (address === contact.address) === isTheirs)?.[2]?.replace(/\s/g, '')
  const [own, theirs] = [find(false), find(true)]
  return own && theirs ? { own, theirs } : undefined
}

/** Without a contact, only the profile's invite tells its fingerprint. */
export async function ownFingerprint(accountId: number): Promise<string | undefined> {
  const invite = parseLink(await rpc.getChatSecurejoinQrCode(accountId, null))
  return invite.kind === 'invite' ? invite.fingerprint : undefined
}
