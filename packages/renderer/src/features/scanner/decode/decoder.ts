import type { Answer, Request } from './worker.ts'

/** The decoder in a thread of its own, so that a large photo never stalls the window. */
export class Decoder {
  readonly #worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })

  find(request: Request): Promise<string[]> {
    const { port1, port2 } = new MessageChannel()
    return new Promise<string[]>((resolve, reject) => {
      this.#worker.onerror = (event) => reject(new Error(event.message || 'The decoder did not start'))
      port1.onmessage = ({ data }: MessageEvent<Answer>) =>
        'codes' in data ? resolve(data.codes) : reject(new Error(data.error))
      this.#worker.postMessage(request, request.source instanceof Blob ? [port2] : [port2, request.source])
    }).finally(() => port1.close())
  }

  /** Frees its memory, which WebAssembly never gives back otherwise. */
  close(): void {
    this.#worker.terminate()
  }
}
