import { spawn } from 'node:child_process'
import type { Readable } from 'node:stream'

const SCREEN = '1600x1200x24'

/**
 * Runs `body` with the name of a new virtual display. Xvfb picks a free number itself, so runs side by
 * side do not collide. It must start outside the network namespace, where it can see which are taken.
 */
export async function withVirtualDisplay<T>(body: (display: string) => Promise<T>): Promise<T> {
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', SCREEN, '-nolisten', 'tcp', '-noreset'])
  try {
    const display = await new Promise<string>((resolve, reject) => {
      const log = collect(server.stderr)
      server.stdout.once('data', (number) => resolve(`:${String(number).trim()}`))
      server.once('error', (error) => reject(new Error(`Could not run Xvfb: ${error.message}`)))
      server.once('close', () => reject(new Error(`Xvfb did not start:\n${log.join('')}`)))
    })
    return await body(display)
  } finally {
    server.kill()
  }
}

function collect(stream: Readable): string[] {
  const chunks: string[] = []
  stream.setEncoding('utf8').on('data', (chunk: string) => chunks.push(chunk))
  return chunks
}
