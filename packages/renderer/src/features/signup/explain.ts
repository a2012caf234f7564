import { errorText, toProblem, UserError } from '@estuary/shared/errors'
import { t } from '@estuary/shared/i18n'

export interface Attempt {
  host: string
  /** The core's warnings meanwhile. Its error often hides the cause that they name. */
  warnings: string[]
  viaProxy: boolean
  /** It failed while asking the server for an account, before any login. */
  whileRequesting: boolean
}

const UNREACHABLE =
  /could not find your mail server|connection.*(?:failed|refused|reset)|timed? ?out|unreachable|deadline|os error/i

/** While an account is asked for, any error that is not worded like these is the server's own `reason`. */
const TRANSPORT_FAILURE =
  /connection attempts|Connection to \S+ failed|connection (?:timeout|closed|error)|deadline has elapsed|os error \d|DNS resolution|peer certificate|certificate verify|SOCKS|proxy/i

/** The core only reads a server's `reason`, while the format calls it `error`. It quotes any other answer whole. */
function errorIn(quotedBody: string): string | undefined {
  try {
    const body: unknown = JSON.parse(String(JSON.parse(quotedBody)))
    return body instanceof Object && 'error' in body && typeof body.error === 'string'
      ? body.error
      : undefined
  } catch {
    return undefined
  }
}

/** Turns the core's error for a failed sign-up into a sentence that says what to do. */
export function explainSignUpError(
  error: unknown,
  { host, warnings, viaProxy, whileRequesting }: Attempt,
): Error {
  const raw = errorText(error)
  const details = [raw, ...warnings.slice(-3)].join('\n')
  const known = toProblem(error).message
  const [, body] = /unexpected server response:\s*(.*)/s.exec(raw) ?? []

  const sentence = () => {
    const text = body && errorIn(body)
    if (text) return t('signup.serverSays', { host, text })
    if (body !== undefined || /response is malformed/.test(raw)) return t('signup.notARelay', { host })
    if (whileRequesting && !known && !TRANSPORT_FAILURE.test(raw))
      return t('signup.serverSays', { host, text: raw })
    if (/cannot login|authenticat/i.test(raw)) return t('signup.loginRefused', { host })
    if (/invalid peer certificate|certificate verify|self.signed/i.test(details))
      return t('signup.badCertificate', { host })
    if (/DNS resolution/i.test(raw)) return t('signup.hostUnknown', { host })
    if (UNREACHABLE.test(raw)) return t(viaProxy ? 'signup.proxyUnreachable' : 'signup.unreachable', { host })
    if (known) return known
    return whileRequesting ? t('signup.serverSays', { host, text: raw }) : t('signup.failed', { host })
  }
  return new UserError(sentence(), details)
}
