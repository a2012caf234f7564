/** A refusal, in the shape that `smtp-server` turns into a reply. */
export class SmtpError extends Error {
  override name = 'SmtpError'
  readonly responseCode: number

  constructor(responseCode: number, message: string) {
    super(message)
    this.responseCode = responseCode
  }
}
