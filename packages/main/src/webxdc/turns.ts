/** Even an empty call costs something, so that a flood of them is limited too. */
const BYTES_PER_CALL = 1024

/** Runs an app's calls in order, which the core does not promise, and limits how much may wait. */
export class Turns {
  readonly #mostBytes: number
  #waitingBytes = 0
  #last: Promise<unknown> = Promise.resolve()

  constructor(mostBytes: number) {
    this.#mostBytes = mostBytes
  }

  get isFull(): boolean {
    return this.#waitingBytes > this.#mostBytes
  }

  /** Resolves once all that waits now is done. */
  get done(): Promise<unknown> {
    return this.#last
  }

  async take(task: () => Promise<unknown>, bytes = 0): Promise<void> {
    this.#waitingBytes += bytes + BYTES_PER_CALL
    const result = this.#last.then(task).finally(() => (this.#waitingBytes -= bytes + BYTES_PER_CALL))
    this.#last = result.catch(() => {})
    await result
  }
}
