/** Any member of the chat can send any payload, so each field is checked before it is used. */
export const fieldsOf = (payload: unknown): Record<string, unknown> =>
  typeof payload === 'object' && payload !== null ? { ...payload } : {}

export const isText = (value: unknown): value is string => typeof value === 'string' && value !== ''
export const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0

/**
 * Whether a change replaces an earlier one. Updates arrive in any order, so each carries a clock that is
 * above all that its sender had seen, and a tie goes the same way for everyone.
 */
export function supersedes<Change extends { clock: number }>(
  next: Change,
  last: Change | undefined,
): boolean {
  if (!last) return true
  return next.clock === last.clock ? JSON.stringify(next) > JSON.stringify(last) : next.clock > last.clock
}
