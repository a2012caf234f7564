// Each scalar arrives as the text that was written, so that the password 0123 is not the number 123.
// No message here repeats a value, which may be a secret.
import { isIPv6 } from 'node:net'
import { describeLinkError, type Link, parseLink } from '@estuary/shared/links'
import * as v from 'valibot'
import { isFields } from '../template.ts'
import { suggestion } from './nearest.ts'

export const text = v.string(({ input }) => {
  if (input === null) return 'needs a value.'
  return isFields(input)
    ? 'must be text. Put it in quotes if it has braces or a colon.'
    : 'must be text, not a list.'
})

export const filledText = v.pipe(text, v.regex(/\S/, 'must not be empty.'))

/** Text that `read` makes a value of. It calls `refuse` where it cannot. */
export function parsed<Value>(read: (input: string, refuse: (message: string) => never) => Value) {
  return v.pipe(
    text,
    v.rawTransform(({ dataset, addIssue, NEVER }) =>
      read(dataset.value.trim(), (message) => {
        addIssue({ message })
        return NEVER
      }),
    ),
  )
}

export const flag = v.nullish(
  parsed((input, refuse) => {
    if (/^(?:true|yes|on)$/i.test(input)) return true
    return /^(?:false|no|off)$/i.test(input) ? false : refuse('must be true or false.')
  }),
  'false',
)

export function wholeNumber(min: number, max: number, fallback: number) {
  const schema = parsed((input, refuse) =>
    /^\d+$/.test(input) && Number(input) >= min && Number(input) <= max
      ? Number(input)
      : refuse(`must be a whole number from ${min} to ${max}.`),
  )
  return v.nullish(schema, String(fallback))
}

export function list<Item extends v.GenericSchema>(item: Item) {
  return v.array(item, 'must be a list, each entry on a line that starts with "- ".')
}

// Valibot alone would take a list for an object.
const mapping = v.custom<Record<string, unknown>>(isFields, 'must hold "key: value" lines.')

export function section<Entries extends v.ObjectEntries>(entries: Entries) {
  const describe = (issue: v.StrictObjectIssue) =>
    issue.expected === 'never'
      ? `unknown key. ${suggestion(String(issue.input), Object.keys(entries))}`
      : 'is missing.'
  return v.pipe(mapping, v.strictObject(entries, describe))
}

/** Entries under names of the user's choice. */
export function named<Value extends v.GenericSchema>(name: v.GenericSchema<string>, value: Value) {
  const toMap = v.transform(
    (input: Record<string, unknown>) => new Map<string, unknown>(Object.entries(input)),
  )
  return v.nullish(v.pipe(mapping, toMap, v.map(name, value)), {})
}

function link<Kind extends Link['kind']>(kinds: Kind[], expected: string) {
  const isWanted = (found: Link): found is Extract<Link, { kind: Kind }> =>
    kinds.some((kind) => kind === found.kind)
  return parsed((input, refuse) => {
    const found = parseLink(input)
    if (isWanted(found)) return found
    return refuse(found.kind === 'error' ? describeLinkError(found.cause) : `must be ${expected}.`)
  })
}

export const signUpLink = link(['account', 'login'], 'a dcaccount: or dclogin: link')

export const invite = link(
  ['invite'],
  'an invite link, which starts with https://i.delta.chat/# or OPENPGP4FPR:',
)

/** A URL without a scheme, such as `localhost:8080/hook`, is http. */
export const webAddress = parsed((input, refuse) => {
  const url = /^[a-z][\w+.-]*:(?!\d)/i.test(input) ? input : `http://${input}`
  return /^https?:\/\/[^/]/i.test(url) && URL.canParse(url)
    ? new URL(url).href
    : refuse('must be an http or https URL.')
})

export const bearerToken = parsed((input, refuse) =>
  /^[ -~]+$/.test(input) ? input : refuse('must be one line of ASCII text, and not empty.'),
)

/** Splits `host:port` and `[::1]:port`. */
export function splitHostPort(input: string): { host: string; port: number } | undefined {
  const [, ipv6, name, port] = /^(?:\[(.+)\]|([\w.-]+)):(\d{1,5})$/.exec(input) ?? []
  const host = ipv6 && isIPv6(ipv6) ? ipv6 : name
  return host && Number(port) <= 65_535 ? { host, port: Number(port) } : undefined
}

export const listenAddress = parsed(
  (input, refuse) => splitHostPort(input) ?? refuse('must be an address and a port, such as 127.0.0.1:8080.'),
)
