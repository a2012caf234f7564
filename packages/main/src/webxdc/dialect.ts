import type { Archive } from './archive.ts'
import type { Dialect } from './contract.ts'

const SCAN_BYTES = 16 * 2 ** 20
const SCAN_FILES = 500

const EARLY = /\.self(?:Addr|Name)\s*\(|webxdc\s*\.\s*getAllUpdates\s*\(/
/** Reading a name as a value, or using anything that the early draft did not have. */
const CURRENT =
  /webxdc\s*\.\s*self(?:Addr|Name)\b(?!\s*\()|\.(?:max_serial|sendToChat|importFiles|joinRealtimeChannel|sendUpdateInterval|sendUpdateMaxSize)\b/

/**
 * No value is both a string and a function, so `selfAddr` and `selfName` must be chosen before the app
 * runs. Any sign of the current API wins, so that a guess cannot break an app of today.
 */
export function dialectOf(sources: string[]): Dialect {
  const isEarly = sources.some((text) => EARLY.test(text)) && !sources.some((text) => CURRENT.test(text))
  return isEarly ? 'early' : 'current'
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
