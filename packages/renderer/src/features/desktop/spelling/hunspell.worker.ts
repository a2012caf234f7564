import { type Hunspell, loadHunspell } from './hunspell-library.ts'

export type Question =
  | { kind: 'load'; affixes: Uint8Array; words: Uint8Array }
  | { kind: 'check'; words: string[] }
  | { kind: 'suggest'; word: string }

/** Each question gets one answer, in order. */
export type Answer = { words: string[] } | { failure: string }

let loading: Promise<Hunspell> | undefined

async function answer(question: Question): Promise<string[]> {
  if (question.kind === 'load') loading = loadHunspell(question.affixes, question.words)
  const hunspell = await loading
  if (!hunspell || question.kind === 'load') return []
  if (question.kind === 'suggest') return hunspell.suggest(question.word)
  return question.words.filter((word) => !hunspell.knows(word))
}

addEventListener('message', ({ data }: MessageEvent<Question>) => {
  answer(data).then(
    (words) => postMessage({ words } satisfies Answer),
    (error: unknown) => postMessage({ failure: String(error) } satisfies Answer),
  )
})
