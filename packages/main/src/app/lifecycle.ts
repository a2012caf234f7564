import { app } from 'electron'
import { log } from '../log/log.ts'

/** Holds back quitting until everything is saved and the core has ended. */
export class Lifecycle {
  #phase: 'running' | 'quitting' | 'done' = 'running'
  readonly #steps: (() => unknown)[] = []

  constructor() {
    app.on('before-quit', (event) => {
      if (this.#phase === 'done') return
      event.preventDefault()
      if (this.#phase === 'running') void this.#shutDown()
    })
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => app.quit())
  }

  get quitting(): boolean {
    return this.#phase !== 'running'
  }

  /** Steps run last to first, so each can still use what was set up before it. */
  onQuit(step: () => unknown): void {
    this.#steps.unshift(step)
  }

  async #shutDown(): Promise<void> {
    this.#phase = 'quitting'
    for (const step of this.#steps) {
      try {
        await step()
      } catch (error) {
        log.error('A shutdown step failed', error)
      }
    }
    this.#phase = 'done'
    app.quit()
  }
}
