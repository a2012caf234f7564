declare module 'hunspell-asm/dist/cjs/lib/browser/hunspell.js' {
  /** Hunspell's C interface as Emscripten exports it. Numbers are mostly addresses in its memory. */
  export interface HunspellModule {
    FS: { writeFile(path: string, content: string): void; unlink(path: string): void }
    cwrap(
      name: string,
      result: 'number' | null,
      parameters: ('number' | 'string')[],
    ): (...args: (number | string)[]) => number
    getValue(address: number, type: '*'): number
    UTF8ToString(address: number): string
    _malloc(bytes: number): number
  }

  export default function start(hooks: {
    onRuntimeInitialized(): void
    onAbort(reason: unknown): void
  }): HunspellModule
}
