import * as v from 'valibot'
import { linkError } from './errors.ts'
import type { LinkError, SecondDeviceLink } from './link.ts'
import { percentDecode } from './url-parts.ts'

/** The versions of the transfer that the pinned core speaks. */
const OLDEST_VERSION = 2
const NEWEST_VERSION = 5

const NodeAddress = v.pipe(v.string(), v.parseJson(), v.looseObject({ node_id: v.string() }))

/** Reads `DCBACKUP<version>:<token>&<JSON>`, the code that a device shows to add another. */
export function parseSecondDevice(text: string): SecondDeviceLink | LinkError {
  const [, digits = '', payload = ''] = /^dcbackup(\d*):\/*(.*)$/is.exec(text) ?? []
  const version = Number(digits)
  if (version < OLDEST_VERSION) return linkError('otherDeviceTooOld')
  if (version > NEWEST_VERSION) return linkError('needsNewerApp')

  // The code has no spaces of its own, and an editor may have curled its quotes.
  const unwrapped = payload.replace(/\n[> ]*|\s/g, '').replace(/[“”„]|&quot;|\\"/g, '"')
  const plain = unwrapped.includes('"') ? unwrapped : percentDecode(unwrapped)
  const [, token, node] = /^([\w-]+)&(?:amp;)*(\{.*\})/.exec(plain) ?? []
  if (!v.safeParse(NodeAddress, node).success) return linkError('secondDeviceDamaged')
  return { kind: 'secondDevice', text: `DCBACKUP${version}:${token}&${node}` }
}
