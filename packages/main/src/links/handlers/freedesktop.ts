const DEFAULTS = '[Default Applications]'

export const mimeTypeOf = (scheme: string): string => `x-scheme-handler/${scheme}`

/** A hidden desktop entry whose only job is to open links. `TryExec` makes desktops ignore it once the app is gone. */
export function desktopEntry(program: string, args: string[], schemes: string[]): string {
  const lines = [
    '[Desktop Entry]',
    'Type=Application',
    'Name=Estuary',
    'NoDisplay=true',
    `TryExec=${escapeValue(program)}`,
    `Exec=${execValue([program, ...args])} %u`,
    `MimeType=${schemes.map(mimeTypeOf).join(';')};`,
  ]
  return `${lines.join('\n')}\n`
}

/** A command as the value of `Exec`. */
export const execValue = (command: string[]): string => escapeValue(command.map(quoteArgument).join(' '))

const escapeValue = (value: string) => value.replaceAll('\\', '\\\\').replaceAll('\n', '\\n')

/** Only where needed: without a desktop environment, xdg-open does not understand quotes. */
function quoteArgument(argument: string): string {
  const quoted = /^[\p{L}\p{N}_/.=@+,:%-]+$/u.test(argument)
    ? argument
    : `"${argument.replace(/["`$\\]/g, '\\$&')}"`
  return quoted.replaceAll('%', '%%')
}

/** Puts an entry first for a type in a `mimeapps.list`, or takes it out. The former default stays next in line. */
export function withDefault(list: string, mimeType: string, entry: string, wanted: boolean): string {
  const lines = list.trim() ? list.trimEnd().split('\n') : []
  if (!lines.some((line) => line.trim() === DEFAULTS)) lines.push(DEFAULTS)
  const start = lines.findIndex((line) => line.trim() === DEFAULTS) + 1
  const next = lines.findIndex((line, index) => index >= start && line.startsWith('['))
  const section = lines.slice(start, next < 0 ? undefined : next)
  const at = section.findIndex((line) => line.split('=')[0]?.trim() === mimeType)

  const listed = (section[at]?.split('=')[1] ?? '').split(';').map((name) => name.trim())
  const entries = [...(wanted ? [entry] : []), ...listed.filter((name) => name && name !== entry)]
  const line = entries.length > 0 ? [`${mimeType}=${entries.join(';')}`] : []
  lines.splice(start + Math.max(at, 0), at < 0 ? 0 : 1, ...line)
  return `${lines.join('\n')}\n`
}
