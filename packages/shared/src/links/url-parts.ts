/** Decodes percent escapes as a browser does: a stray `%` stays, and bytes that are not UTF-8 are Latin-1. */
export function percentDecode(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run)
    } catch {
      return run.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    }
  })
}

/** Leaves only letters, digits, `-` and `_`, and inner dots, so nothing in a value looks like the end of a sentence. */
export function percentEncode(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD')).replace(
    /[!'()*~]|\.$/g,
    (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`,
  )
}

/** Takes off the layers of percent-encoding that hide a link's `@`, to be applied to each of its values. */
export function decoderFor(encodedAddress: string): (value: string) => string {
  const twice = !/@|%40/.test(encodedAddress) && encodedAddress.includes('%2540')
  return twice ? (value) => percentDecode(percentDecode(value)) : percentDecode
}

export function splitOnce(text: string, separator: string): [string, string] {
  const at = text.indexOf(separator)
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + separator.length)]
}

/** The pairs of a query, with keys in lower case and values still encoded. */
export function queryPairs(query: string): [string, string][] {
  return query
    .split('&')
    .filter(Boolean)
    .map((pair) => splitOnce(pair, '='))
    .map(([key, value]) => [key.toLowerCase(), value])
}

export function parseUrl(text: string): URL | undefined {
  return URL.canParse(text) ? new URL(text) : undefined
}

export function parsePort(text: string): number | undefined {
  const port = /^\d{1,5}$/.test(text) ? Number(text) : 0
  return port >= 1 && port <= 65535 ? port : undefined
}

/** A domain, or an IP address with or without brackets. */
export function isHost(text: string): boolean {
  const domain = /^[\p{L}\p{M}\p{N}_-]+(?:\.[\p{L}\p{M}\p{N}_-]+)*$/u
  return (
    text.length <= 253 && (domain.test(text) || URL.canParse(`http://[${text.replace(/^\[(.*)\]$/, '$1')}]`))
  )
}
