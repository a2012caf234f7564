import { locale, t } from '@estuary/shared/i18n'
import type { SpellingBridge } from '@estuary/shared/ipc'
import { invoke, listen } from '../../../core/bridge.ts'
import { getSettings, useHost } from '../../../core/host.ts'
import { attempt } from '../../../ui/toasts.tsx'
import { chooseDictionary, tagOf } from './dictionaries.ts'
import type { Answer, Question } from './hunspell.worker.ts'

declare const estuarySpelling: SpellingBridge

/** One dictionary in a worker, since loading it and finding suggestions take long enough to be felt. */
class Checker {
  readonly #worker = new Worker(new URL('./hunspell.worker.ts', import.meta.url), { type: 'module' })
  readonly #waiting: ((answer: Answer) => void)[] = []

  constructor() {
    this.#worker.addEventListener('message', ({ data }: MessageEvent<Answer>) =>
      this.#waiting.shift()?.(data),
    )
    this.#worker.addEventListener('error', ({ message }) => this.#answerAll({ failure: message }))
  }

  async ask(question: Question): Promise<string[]> {
    this.#worker.postMessage(question, [])
    const answer = await new Promise<Answer>((resolve) => this.#waiting.push(resolve))
    if ('failure' in answer) throw new Error(answer.failure)
    return answer.words
  }

  end(): void {
    this.#worker.terminate()
    this.#answerAll({ words: [] })
  }

  #answerAll(answer: Answer): void {
    for (const resolve of this.#waiting.splice(0)) resolve(answer)
  }
}

let checker: Checker | undefined
let switching: Promise<unknown> = Promise.resolve()

function currentDictionary(installed: string[]): string | undefined {
  return chooseDictionary(getSettings().dictionary, installed, [
    locale(),
    ...useHost.getState().systemLanguages,
  ])
}

async function findMisspelt(words: string[]): Promise<string[]> {
  const learned = new Set(getSettings().learnedWords.map((word) => word.toLowerCase()))
  return (
    (await checker?.ask({
      kind: 'check',
      words: words.filter((word) => !learned.has(word.toLowerCase())),
    })) ?? []
  )
}

async function loadDictionary(): Promise<void> {
  checker?.end()
  checker = undefined
  const name = getSettings().spellCheck && currentDictionary(await invoke('spelling.dictionaries'))
  if (!name) return
  const files = await invoke('spelling.read', name)
  checker = new Checker()
  // Questions wait in the worker until the dictionary is there, so words typed meanwhile are checked too.
  estuarySpelling.checkWith(tagOf(name), findMisspelt)
  await checker.ask({ kind: 'load', ...files })
}

function reload(): void {
  const loaded = switching.then(loadDictionary)
  switching = loaded.catch(() => {})
  attempt(() => loaded, t('desktop.dictionaryFailed'))
}

/** Checks spelling with the system's Hunspell dictionaries, as Linux has no checker of its own. */
export function startSpellCheck(): void {
  listen('spelling.suggest', (word) =>
    attempt(async () => {
      const suggestions = (await checker?.ask({ kind: 'suggest', word })) ?? []
      await invoke('spelling.suggestions', { word, suggestions })
    }),
  )
  useHost.subscribe(({ settings: now }, { settings: before }) => {
    if (now?.spellCheck !== before?.spellCheck || now?.dictionary !== before?.dictionary) reload()
  })
  reload()
}
