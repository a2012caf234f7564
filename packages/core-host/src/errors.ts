/** The core answered a call with an error. */
export class CoreCallError extends Error {
  override name = 'CoreCallError'
}

/** The core ended before it answered, so the call may or may not have taken effect. */
export class CoreGoneError extends Error {
  override name = 'CoreGoneError'
}
