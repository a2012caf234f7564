import type { Archive } from './archive.ts'
import type { Dialect } from './contract.ts'

const SCAN_BYTES = 16 * 2 ** 20
const SCAN_FILES = 500

const EARLY = /\.self(?:Addr|Name)\s*\(|webxdc\s*\.\s*getAllUpdates\s*\(/
const CURRENT = [
  // What the early draft did not have.
  /\.(?:max_serial|sendToChat|importFiles|joinRealtimeChannel|sendUpdateInterval|sendUpdateMaxSize)\b/,
  // The updates as a promise.
  /getAllUpdates\s*\(\s*\)\s*\.\s*then\b|\bawait\s+[\w$.]{1,40}\.getAllUpdates\b/,
  // A name that is taken out of the API.
  /\bself(?:Addr|Name)\b[^{}]{0,200}\}\s*=\s*(?:window\.)?webxdc\b/,
]
const ALIAS = /(?<![\w$])([\w$]+)\s*=\s*(?:window\.)?webxdc\b(?!\s*\??\.)/g
const NAME_AS_VALUE = /(?<![\w$])([\w$]+)\s*\??\.\s*self(?:Addr|Name)\b(?!\s*\()/g

const captures = (text: string, pattern: RegExp) => Array.from(text.matchAll(pattern), ([, name]) => name)

function looksCurrent(text: string): boolean {
  if (CURRENT.some((pattern) => pattern.test(text))) return true
  const api = new Set(['webxdc', ...captures(text, ALIAS)])
  return captures(text, NAME_AS_VALUE).some((owner) => api.has(owner))
}

/**
 * No value is both a string and a function, so `selfAddr` and `selfName` must be chosen before the app
 * runs. Any sign of the current API wins, since apps of today are far more common.
 */
export function dialectOf(sources: string[]): Dialect {
  return sources.some((text) => EARLY.test(text)) && !sources.some(looksCurrent) ? 'early' : 'current'
}

export async function detectDialect(archive: Archive): Promise<Dialect> {
  // A `webxdc.js` in the archive is the author's simulator, which is never served.
  const paths = archive.paths.filter((path) => /\.(html?|m?js)$/i.test(path) && path !== 'webxdc.js')
  const bytes = paths.reduce((sum, path) => sum + (archive.sizeOf(path) ?? 0), 0)
  if (paths.length > SCAN_FILES || bytes > SCAN_BYTES) return 'current'
  const sources: string[] = []
  for (const path of paths) sources.push(String(await archive.read(path)))
  return dialectOf(sources)
}
