import { errorText, toProblem, UserError } from '@estuary/shared/errors'
import { type MessageKey, t } from '@estuary/shared/i18n'

/** For `catch`: throws the error again with a plain sentence, `fallback` unless its cause is a known one. */
export const explainAs =
  (fallback: MessageKey) =>
  (error: unknown): never => {
    const isTooNew = /newer version/i.test(errorText(error))
    throw new UserError(toProblem(error).message ?? t(isTooNew ? 'transfer.tooNew' : fallback), error)
  }
