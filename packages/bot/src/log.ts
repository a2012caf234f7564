/** Names, paths and servers' answers come from others. Escaped, they cannot forge a line or steer the terminal. */
function oneLine(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

export const log = {
  info: (text: string) => console.log(oneLine(text)),
  warn: (text: string) => console.error(`Warning: ${oneLine(text)}`),
  error: (text: string) => console.error(`Error: ${oneLine(text)}`),
}

export function causeOf(error: unknown): string {
  // A connection that failed on several addresses has no message of its own.
  if (error instanceof AggregateError && !error.message) return causeOf(error.errors[0])
  return error instanceof Error ? error.message : String(error)
}
