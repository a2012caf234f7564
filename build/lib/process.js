import { spawn } from 'node:child_process'
import { constants } from 'node:os'
import { isatty } from 'node:tty'
import { root } from './paths.js'

/** @typedef {readonly [file: string, ...args: string[]]} Command */
/** @typedef {import('node:child_process').SpawnOptions} SpawnOptions */

const STOP_SIGNALS = /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])
const SHUTDOWN_GRACE_MS = 5000

export const isRoot = process.getuid?.() === 0

/** Thrown out of `run` when this process was told to stop, so that no later step starts. */
class Interrupted extends Error {}

/**
 * Runs a command without a shell, by default in the root and on this terminal, and gives its exit
 * status. A signal to stop is passed on, so that no child is left behind.
 * @param {Command} command
 * @param {SpawnOptions} [options]
 * @returns {Promise<number>}
 */
export function run([file, ...args], options) {
  return new Promise((resolve, reject) => {
    const child = spawn(file, args, { cwd: root, stdio: 'inherit', ...options })
    let interrupted = false
    const forward = (/** @type {NodeJS.Signals} */ signal) => {
      if (interrupted) return
      interrupted = true
      // Ctrl+C has reached the child already, and a second signal would cut its clean shutdown short.
      const delay = signal === 'SIGINT' && isatty(0) ? SHUTDOWN_GRACE_MS : 0
      setTimeout(() => child.kill(signal), delay).unref()
    }
    for (const signal of STOP_SIGNALS) process.on(signal, forward)
    child.on('error', (error) => reject(new Error(`Could not run ${file}: ${error.message}`)))
    child.on('close', (status, killedBy) => {
      for (const signal of STOP_SIGNALS) process.off(signal, forward)
      if (interrupted) reject(new Interrupted())
      else resolve(killedBy ? 128 + constants.signals[killedBy] : (status ?? 1))
    })
  })
}

/**
 * Like `run`, but a failure throws. `purpose` completes "Could not …".
 * @param {string} purpose
 * @param {Command} command
 * @param {SpawnOptions} [options]
 */
export async function mustRun(purpose, command, options) {
  const status = await run(command, options)
  if (status !== 0) throw new Error(`Could not ${purpose}: ${command[0]} ended with status ${status}.`)
}

/**
 * The body of a script: it gets the arguments and may give an exit status. An error ends the script
 * with its message; ESTUARY_DEBUG=1 adds the stack.
 * @param {(args: string[]) => Promise<number | void>} body
 */
export async function script(body) {
  try {
    process.exitCode = (await body(process.argv.slice(2))) ?? 0
  } catch (error) {
    process.exitCode = error instanceof Interrupted ? 130 : 1
    if (error instanceof Interrupted) return
    console.error(error instanceof Error && !process.env['ESTUARY_DEBUG'] ? error.message : error)
  }
}

/** Takes the death of the parent process for a SIGTERM. */
export function stopWithParent() {
  const parent = process.ppid
  const watch = setInterval(() => {
    if (process.ppid === parent) return
    clearInterval(watch)
    process.kill(process.pid, 'SIGTERM')
  }, 200).unref()
}
