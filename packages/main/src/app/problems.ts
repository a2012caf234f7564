import { type Problem, toProblem } from '@estuary/shared/errors'
import { log } from '../log/log.ts'

/** Tells the user of errors that no call of the window caused. Early ones wait until it has loaded. */
export class Problems {
  #waiting: unknown[] = []
  #show: ((problem: Problem) => void) | undefined

  readonly report = (error: unknown): void => {
    log.error('Shown to the user', error)
    if (this.#show) this.#show(toProblem(error))
    else this.#waiting.push(error)
  }

  /** Returns those that waited. Later ones go to `show`. */
  connect(show: (problem: Problem) => void): Problem[] {
    this.#show = show
    return this.#waiting.splice(0).map(toProblem)
  }
}
