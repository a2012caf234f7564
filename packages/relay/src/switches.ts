/** How a relay departs from its normal behaviour. `Relay.reset()` turns all of these off. */
export interface Switches {
  signUpFailure?: { status: number; body: unknown }
  submissionFailure?: { code: number; text: string }
  plainMailAllowed?: boolean
}
