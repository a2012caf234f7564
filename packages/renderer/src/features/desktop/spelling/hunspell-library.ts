// The package's own wrapper calls a module namespace as a function, which fails in a bundle, so this uses its build directly.
import start, { type HunspellModule } from 'hunspell-asm/dist/cjs/lib/browser/hunspell.js'

const POINTER_BYTES = 4

export interface Hunspell {
  knows(word: string): boolean
  suggest(word: string): string[]
}

/** Words reach Hunspell as UTF-8, while many dictionaries are in an older encoding, which their affix file names. */
function writeAsUtf8({ FS }: HunspellModule, affixes: Uint8Array, words: Uint8Array): void {
  const declaration = /^SET\s+(?:microsoft-)?(\S+)/m
  const decoder = new TextDecoder(declaration.exec(new TextDecoder('latin1').decode(affixes))?.[1])
  FS.writeFile('/affixes', `SET UTF-8\n${decoder.decode(affixes).replace(declaration, '')}`)
  FS.writeFile('/words', decoder.decode(words))
}

export async function loadHunspell(affixes: Uint8Array, words: Uint8Array): Promise<Hunspell> {
  const ready = Promise.withResolvers<void>()
  const library = start({ onRuntimeInitialized: () => ready.resolve(), onAbort: ready.reject })
  await ready.promise

  writeAsUtf8(library, affixes, words)
  const handle = library.cwrap('Hunspell_create', 'number', ['string', 'string'])('/affixes', '/words')
  library.FS.unlink('/words')
  const spell = library.cwrap('Hunspell_spell', 'number', ['number', 'string'])
  const suggest = library.cwrap('Hunspell_suggest', 'number', ['number', 'number', 'string'])
  const freeList = library.cwrap('Hunspell_free_list', null, ['number', 'number', 'number'])
  const result = library._malloc(POINTER_BYTES)

  return {
    knows: (word) => spell(handle, word.normalize()) !== 0,
    suggest(word) {
      const length = suggest(handle, result, word.normalize())
      const list = library.getValue(result, '*')
      const found = Array.from({ length }, (_, index) =>
        library.UTF8ToString(library.getValue(list + index * POINTER_BYTES, '*')),
      )
      freeList(handle, result, length)
      return found
    },
  }
}
